'use client';
import { DirectionProvider } from '@base-ui/react/direction-provider';
import { OTPField as Base } from '@base-ui/react/otp-field';
import { createContext, forwardRef, useContext, type HTMLAttributes, type ReactElement, type ReactNode } from 'react';
import { merge } from '../../core/merge.js';
import type { ThemeMessages } from '../../core/messages.js';
import { part } from '../../core/part.js';
import { slot, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { delegateFocus } from '../../shared/control/delegate-focus.js';
import { asciiDigits } from '../../shared/text/digits.js';
import { useFormReset, useResettable } from '../../shared/control/reset.js';
import { retellPaste } from '../../shared/control/retell.js';
import { controlLook, type ControlLookProps, type ControlSize } from '../../shared/control/input-look.js';
import { Group, useEntryDescription } from './description.js';
import styles from './otp-field.module.css';

interface OTPFieldSlots {
  /** Each box. */
  input: SlotOf<typeof Base.Input>;
  /** The dash between groups. */
  separator: SlotOf<typeof Base.Separator>;
}

export interface OTPFieldProps extends Omit<Base.Root.Props, 'value'>, ControlLookProps, SlotStyling<OTPFieldSlots> {
  /** The code, when you control it. `null` is empty. */
  value?: string | null;
  /** Puts a dash after every so many boxes. */
  groupSize?: number;
  /** Replaces the theme's strings for this one. */
  messages?: Pick<ThemeMessages, 'otpCharacter'>;
  /** Inputs and separators to replace the default ones. */
  children?: ReactNode;
}

const BoxContext = createContext<{ size?: ControlSize; reading?: Base.Input.Props }>({});

const toAscii = (text: string): string => asciiDigits(text.normalize('NFKC'));

function rewriteBox({ currentTarget: box }: { currentTarget: HTMLInputElement }): void {
  if (toAscii(box.value) !== box.value) box.value = toAscii(box.value);
}

/** Base UI drops other scripts' digits and full-width letters before `normalizeValue` can see them. */
const readAsAscii: Base.Input.Props = {
  onChange: (event) => (event.nativeEvent as InputEvent).isComposing || rewriteBox(event),
  onCompositionEnd: rewriteBox,
  onPaste: (event) => retellPaste(event, toAscii(event.clipboardData.getData('text/plain'))),
};

const focusing = { ref: delegateFocus('input[tabindex="0"]', 'input') };

function Box({ props, state }: { props: HTMLAttributes<HTMLElement>; state: Base.Input.State }): ReactElement {
  const own = {
    // Base UI marks a box invalid for its field's `invalid` prop, but not when the field's own validation fails.
    'aria-invalid': (state.valid === false && !state.disabled) || undefined,
    'aria-describedby': useEntryDescription(state, props.tabIndex === 0),
  };
  return <input {...merge(own, props)} />;
}

function renderBox(extra?: object): Base.Input.Props['render'] {
  return (props, state) => <Box props={merge(props, extra)} state={state} />;
}

const boxDefaults = { render: renderBox() };

function* returnToStart(root: HTMLElement): Iterator<void> {
  yield;
  if (root.matches(':focus-within')) root.querySelector('input')?.focus();
}

/**
 * A one-time code, one box for each character. Codes read left to right in every language, so it
 * does too, unless it is given `dir`. `focus()` on its ref focuses the box to type in next.
 */
export const OTPField = forwardRef<HTMLDivElement, OTPFieldProps>(function OTPField(allProps, ref) {
  const theme = useTheme();
  const {
    value: given,
    defaultValue,
    onValueChange: onChange,
    messages,
    groupSize,
    size,
    dir = 'ltr',
    autoFocus,
    classNames,
    slotProps,
    children,
    render,
    ...props
  } = allProps;
  const { otpCharacter } = { ...theme.messages, ...messages };
  const [value, onValueChange, resetRef] = useResettable(given === null ? '' : given, defaultValue ?? '', onChange);
  const reading = props.validationType === 'none' ? undefined : readAsAscii;
  const own = merge({ value, onValueChange, dir, ref: resetRef }, { ref: useFormReset(returnToStart) }, focusing);

  function box(index: number): ReactNode {
    const label = otpCharacter?.(index + 1, props.length) ?? `Character ${index + 1} of ${props.length}`;
    // Base UI takes no `aria-label` for the first box, and passes it none of the root's names.
    const first = {
      autoFocus,
      'aria-labelledby': props['aria-labelledby'],
      render: props['aria-label'] ? renderBox({ 'aria-label': props['aria-label'] }) : undefined,
    };
    const styling = { classNames, slotProps };
    return [
      groupSize && index > 0 && index % groupSize === 0 ? (
        <OTPFieldSeparator key="separator" {...userSlot(styling, 'separator')} />
      ) : null,
      <OTPFieldInput
        key="input"
        {...merge(index === 0 ? first : { 'aria-label': label }, userSlot(styling, 'input'))}
      />,
    ];
  }

  return (
    <DirectionProvider direction={dir === 'rtl' ? 'rtl' : 'ltr'}>
      <BoxContext.Provider value={{ size, reading }}>
        <Base.Root
          {...slot('otp-field-root', styles.root, own, props, { ref })}
          render={(group, state) => <Group props={group} state={state} render={render} />}
        >
          {children ?? Array.from({ length: props.length }, (_, index) => box(index))}
        </Base.Root>
      </BoxContext.Provider>
    </DirectionProvider>
  );
});

export type OTPFieldInputProps = Base.Input.Props;

/** One box, for a layout of your own. Give each after the first an `aria-label`. */
export const OTPFieldInput = forwardRef<HTMLInputElement, OTPFieldInputProps>(function OTPFieldInput(props, ref) {
  const { size, reading } = useContext(BoxContext);
  return (
    <Base.Input {...slot('otp-field-input', styles.input, controlLook(size), boxDefaults, reading, props)} ref={ref} />
  );
});

export type OTPFieldSeparatorProps = Base.Separator.Props;

/** A dash between groups of boxes. */
export const OTPFieldSeparator = part(Base.Separator, 'otp-field-separator', styles.separator);
