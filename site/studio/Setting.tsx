import { Field, FieldDescription, FieldError, FieldLabel, Input, Slider, Toggle } from 'lacquer-ui';
import { createContext, useContext, useState, type ReactElement, type ReactNode } from 'react';
import { LockedIcon, UnlockedIcon } from './icons.ts';
import { shuffled, type Shuffled } from './shuffle.ts';
import { messageOf } from './text.ts';
import styles from './settings.module.css';

/** The settings that a shuffle leaves alone. */
export const Locks = createContext<[Shuffled[], (locked: Shuffled[]) => void]>([[], () => {}]);

/** One control's row. A setting that shuffles has a lock. */
export function Setting({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const [locked, setLocked] = useContext(Locks);
  const own = shuffled.find((one) => one === label);
  const isLocked = locked.some((one) => one === own);
  return (
    <div className={styles.setting}>
      {children}
      {own && (
        <Toggle
          size="icon-sm"
          className={styles.lock}
          aria-label={`Lock ${label.toLowerCase()}`}
          title="Keep when shuffling"
          pressed={isLocked}
          onPressedChange={(pressed) => setLocked(pressed ? [...locked, own] : locked.filter((one) => one !== own))}
        >
          {isLocked ? <LockedIcon /> : <UnlockedIcon />}
        </Toggle>
      )}
    </div>
  );
}

interface TextSettingProps {
  label: string;
  value: string;
  placeholder?: string;
  note?: string;
  /** Throws if the text cannot be used. */
  onChange: (text: string) => void;
  /** A control beside the box. What it chooses is taken as if it were typed. */
  beside: (choose: (text: string) => void) => ReactNode;
}

/** Applies text as it is typed, and says what is wrong only once the typing is over. */
export function TextSetting({ label, value, placeholder, note, onChange, beside }: TextSettingProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; problem?: string; leftAt?: string }>();
  if (draft?.leftAt !== undefined && draft.leftAt !== value) setDraft(undefined);
  const finish = (last = draft): void => setDraft(last?.problem ? { ...last, leftAt: value } : undefined);
  const invalid = draft?.leftAt !== undefined;

  function apply(text: string): NonNullable<typeof draft> {
    try {
      onChange(text.trim());
      return { text };
    } catch (error) {
      return { text, problem: messageOf(error).replace(/^\w+/, `Not applied: ${label.toLowerCase()}`) };
    }
  }

  return (
    <Setting label={label}>
      <Field invalid={invalid}>
        <FieldLabel>{label}</FieldLabel>
        <Input
          size="sm"
          spellCheck={false}
          autoComplete="off"
          placeholder={placeholder}
          value={draft?.text ?? value}
          onValueChange={(text) => setDraft(apply(text))}
          onBlur={() => finish()}
          onKeyDown={({ key }) => key === 'Enter' && finish()}
        />
        {note && (!draft || invalid) && <FieldDescription>{note}</FieldDescription>}
        <FieldError match={invalid}>{draft?.problem}</FieldError>
      </Field>
      <div className={styles.beside}>{beside((text) => finish(apply(text)))}</div>
    </Setting>
  );
}

interface SliderSettingProps {
  label: string;
  value: number;
  unit: string;
  range: { min: number; max: number; step: number };
  onChange: (value: number) => void;
}

export function SliderSetting({ label, value, unit, range, onChange }: SliderSettingProps): ReactElement {
  return (
    <Setting label={label}>
      <Field>
        <div className={styles.caption}>
          <FieldLabel>{label}</FieldLabel>
          <span>{value + unit}</span>
        </div>
        <Slider
          {...range}
          value={Math.max(range.min, Math.min(value, range.max))}
          onValueChange={(to) => onChange(to)}
        />
      </Field>
    </Setting>
  );
}
