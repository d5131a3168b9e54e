import { Field, FieldError, FieldLabel, Input, Slider, Switch } from 'lacquer-ui';
import { createTheme, type LacquerTheme } from 'lacquer-ui/theming';
import { useState, type ReactElement, type ReactNode } from 'react';
import { densities } from '../../src/generated/theme-sources.ts';
import { fontStack, neutrals, radiusScale } from '../../src/theming/create-theme.ts';
import { tones } from '../../src/theming/pairs.ts';
import { defaultValue, schemes } from '../../src/theming/theme.ts';
import { resolveValue, toHex } from '../playground/values.ts';
import { Choice } from './Choice.tsx';
import { withValues } from './edits.ts';
import { Section } from './Section.tsx';
import type { Origin } from './storage.ts';
import { changeTheme, useThemeState } from './store.ts';
import { messageOf, titleOf } from './text.ts';
import controls from '../playground/playground.module.css';
import styles from './studio.module.css';

interface TextSettingProps {
  label: string;
  value: string;
  placeholder?: string;
  /** Throws if the text cannot be used. */
  onChange: (text: string) => void;
  children?: ReactNode;
}

/** Applies text as it is typed, and says what is wrong only once the typing is over. */
function TextSetting({ label, value, placeholder, onChange, children }: TextSettingProps): ReactElement {
  const [draft, setDraft] = useState<{ text: string; problem?: string; leftAt?: string }>();
  if (draft?.leftAt !== undefined && draft.leftAt !== value) setDraft(undefined);
  const finish = (): void => setDraft(draft?.problem ? { ...draft, leftAt: value } : undefined);
  const invalid = draft?.leftAt !== undefined;

  function type(text: string): void {
    try {
      onChange(text.trim());
      setDraft({ text });
    } catch (error) {
      setDraft({ text, problem: messageOf(error).replace(/^\w+/, `Not applied: ${label.toLowerCase()}`) });
    }
  }

  return (
    <div className={styles.setting}>
      <Field invalid={invalid}>
        <FieldLabel>{label}</FieldLabel>
        <Input
          size="sm"
          spellCheck={false}
          placeholder={placeholder}
          value={draft?.text ?? value}
          onValueChange={type}
          onBlur={finish}
          onKeyDown={({ key }) => key === 'Enter' && finish()}
        />
        <FieldError match={invalid}>{draft?.problem}</FieldError>
      </Field>
      {children}
    </div>
  );
}

const tints = { brand: 'Brand tint', ...Object.fromEntries(Object.keys(neutrals).map((one) => [one, titleOf(one)])) };
const densityNames = Object.fromEntries(Object.keys(densities).map((one) => [one, titleOf(one)]));

/** A text colour that was chosen for the last fill would outlive it. */
const noTexts = Object.fromEntries(tones.map((tone) => [`--color-${tone}-text`, undefined]));

const densityOf = ({ light }: LacquerTheme): string | undefined =>
  Object.keys(densities).find((one) =>
    Object.entries(densities[one]).every(([name, value]) => (light[name] ?? defaultValue(name, 'light')) === value),
  );

/** Each setting changes only its own tokens, so it also adjusts a preset or an imported theme. */
export function Brand(): ReactElement {
  const { theme, origin } = useThemeState();
  const valueOf = (name: string): string => resolveValue(name, theme, 'light');
  const brand = origin.brand ?? toHex(valueOf('--color-primary'));
  const neutral = origin.neutral ?? 'brand';
  const density = densityOf(theme);
  const corner = valueOf('--radius-md');
  const radius = Math.round(parseFloat(corner) * (corner.endsWith('em') ? 16 : 1)) || 0;

  const set = (values: Record<string, string | undefined>, control?: string): void =>
    changeTheme((current) => withValues(current, values), { control });

  function setColors(changes: Omit<Origin, 'imported'>, control?: string): void {
    const options = { brand, neutral: origin.neutral, label: origin.label, ...changes };
    const colors = createTheme(options);
    changeTheme(
      (current) => schemes.reduce((next, one) => withValues(next, { ...noTexts, ...colors[one] }, [one]), current),
      {
        origin: { ...origin, ...options },
        control,
      },
    );
  }

  return (
    <Section title="Your brand" hint="One colour gives both schemes, at WCAG AA.">
      <TextSetting label="Brand colour" value={brand} onChange={(text) => setColors({ brand: text }, 'brand')}>
        <input
          type="color"
          aria-label="Brand colour picker"
          className={`${controls.well} ${styles.well}`}
          value={toHex(/^[\da-f]+$/i.test(brand) ? `#${brand}` : brand)}
          onChange={({ target }) => setColors({ brand: target.value }, 'brand')}
        />
      </TextSetting>
      <Field>
        <Switch
          checked={origin.label === 'light'}
          onCheckedChange={(checked) => setColors({ label: checked ? 'light' : undefined })}
        />
        <FieldLabel>Always a white label</FieldLabel>
      </Field>
      <div className={styles.pair}>
        <Field>
          <FieldLabel>Neutral</FieldLabel>
          <Choice
            label="Neutral"
            items={neutral in tints ? tints : { ...tints, [neutral]: neutral }}
            value={neutral}
            onChange={(next) => setColors({ neutral: next === 'brand' ? undefined : next })}
          />
        </Field>
        <Field>
          <FieldLabel>Density</FieldLabel>
          <Choice
            label="Density"
            items={density ? densityNames : { ...densityNames, custom: 'Custom' }}
            value={density ?? 'custom'}
            onChange={(next) => {
              const scale = Object.entries(densities[next] ?? {});
              set(Object.fromEntries(scale.map(([name, value]) => [name, next === 'default' ? undefined : value])));
            }}
          />
        </Field>
      </div>
      <Field>
        <div className={styles.row}>
          <FieldLabel>Radius</FieldLabel>
          <span className={styles.muted}>{radius}px</span>
        </div>
        <Slider
          max={24}
          value={Math.min(radius, 24)}
          onValueChange={(px) => set(radiusScale(`${px / 16}rem`), 'radius')}
        />
      </Field>
      <TextSetting
        label="Font"
        placeholder="Inter, sans-serif"
        value={theme.light['--font-sans'] ?? ''}
        onChange={(font) => set({ '--font-sans': font ? fontStack('font', font) : undefined }, 'font')}
      />
    </Section>
  );
}
