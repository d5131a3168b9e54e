'use client';
import { NumberField as Base } from '@base-ui/react/number-field';
import { forwardRef, type ReactNode } from 'react';
import { merge } from '../../core/merge.js';
import { slot, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { delegateFocus } from '../../shared/control/delegate-focus.js';
import { useNumberProps } from '../../shared/control/number-props.js';
import { useFormReset, useResettable } from '../../shared/control/reset.js';
import type { ControlLookProps } from '../../shared/control/input-look.js';
import { NumberFieldContext } from './context.js';
import { NumberFieldDecrement, NumberFieldGroup, NumberFieldIncrement, NumberFieldInput } from './parts.js';
import { useSpokenSteps } from './use-spoken-steps.js';
import { useTypedText } from './use-typed-text.js';
import styles from './number-field.module.css';

interface NumberFieldSlots {
  /** The box around the input and the buttons. */
  group: SlotOf<typeof Base.Group>;
  /** The input. */
  input: SlotOf<typeof Base.Input>;
  /** The button that steps down. Its `aria-label` replaces the message `decrement`. */
  decrement: SlotOf<typeof Base.Decrement>;
  /** The button that steps up. Its `aria-label` replaces the message `increment`. */
  increment: SlotOf<typeof Base.Increment>;
}

export interface NumberFieldProps extends Base.Root.Props, ControlLookProps, SlotStyling<NumberFieldSlots> {
  /** Shown while the input is empty. */
  placeholder?: string;
  /** Parts to replace the default box, input and buttons. */
  children?: ReactNode;
}

const focusing = { ref: delegateFocus('[data-slot="number-field-input"]') };

/** Base UI keeps typed text until the input loses focus, which it does not when Enter submits. */
function endTyping(input: HTMLElement): void {
  if (!input.matches(':focus')) return;
  for (const type of ['focusout', 'focusin']) input.dispatchEvent(new FocusEvent(type, { bubbles: true }));
}

/**
 * A number that is typed or stepped, in the format of `Theme`'s `locale`. `focus()` on its ref,
 * `autoFocus`, and the ARIA name and description go to the input.
 */
export const NumberField = forwardRef<HTMLDivElement, NumberFieldProps>(function NumberField(allProps, ref) {
  const {
    value: number = allProps.value,
    defaultValue = null,
    onValueChange: onChange,
    size,
    classNames,
    slotProps,
    children,
    placeholder,
    autoFocus,
    'aria-label': label,
    'aria-labelledby': labelledBy,
    'aria-describedby': describedBy,
    ...props
  } = useNumberProps(allProps);
  const given = Number.isNaN(number) ? null : number;
  const [value, onValueChange, inputRef] = useResettable<number | null, Base.Root.ChangeEventDetails>(
    given,
    defaultValue,
    onChange,
  );
  const typingRef = useFormReset(endTyping);
  const typed = useTypedText(value, props.locale, useTheme().messages.numberUnreadable ?? 'This is not a number.');
  const [stepping, stepped] = useSpokenSteps();
  const own = merge({ value, onValueChange, inputRef }, typed.root, stepping);
  const input = merge(typed.input, stepped, {
    ref: given === undefined ? typingRef : undefined,
    form: props.form,
    placeholder,
    autoFocus,
    'aria-label': label,
    'aria-labelledby': labelledBy,
    'aria-describedby': describedBy,
  });
  const user = (name: keyof NumberFieldSlots): object => userSlot({ classNames, slotProps }, name);

  return (
    <NumberFieldContext.Provider value={{ size, input }}>
      <Base.Root {...slot('number-field-root', styles.root, focusing, own, props, { ref })}>
        {children ?? (
          <NumberFieldGroup {...user('group')}>
            <NumberFieldInput {...user('input')} />
            <NumberFieldDecrement {...user('decrement')} />
            <NumberFieldIncrement {...user('increment')} />
          </NumberFieldGroup>
        )}
      </Base.Root>
    </NumberFieldContext.Provider>
  );
});
