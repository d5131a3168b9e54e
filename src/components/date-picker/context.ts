'use client';
import { createCalendar } from '@internationalized/date';
import { createContext, useContext } from 'react';
import { useDateFieldState } from 'react-stately/useDateFieldState';
import { ControlContext, display } from '../date-field/family.js';
import type { DateRange, DateValidationError } from '../date-field/index.js';

export const OpenContext = createContext<{ open: boolean; setOpen: (open: boolean) => void } | null>(null);

/** What a field of your own needs from its picker. */
export interface DatePickerContext<Value extends string | DateRange = string> {
  /** The value, or `null` while there is none. */
  value: Value | null;
  /** Changes the value. */
  setValue: (value: Value | null) => void;
  /** The value as the locale writes it, such as `Apr 3, 2026`, or `''`. */
  text: string;
  /** The locale's pattern, such as `mm/dd/yyyy`. */
  placeholder: string;
  /** Whether the calendar is open. */
  open: boolean;
  /** Opens or closes the calendar. */
  setOpen: (open: boolean) => void;
  /** What is wrong with the value, whether or not `Field` shows it yet. */
  validationError: DateValidationError | null;
  /** Whether the field should look invalid now. */
  invalid: boolean;
  /** Whether the picker is disabled. */
  disabled: boolean;
  /** Whether the picker is read-only. */
  readOnly: boolean;
  /** Spread these on an input to give it the picker's name, description and state. */
  fieldProps: {
    'aria-label'?: string;
    'aria-labelledby'?: string;
    'aria-describedby'?: string;
    'aria-invalid'?: true;
    disabled: boolean;
  };
}

/**
 * The state of the picker around, for a component given as its `field`.
 * For a range, call `useDatePickerContext<DateRange>()`.
 */
export function useDatePickerContext<Value extends string | DateRange = string>(): DatePickerContext<Value> {
  const control = useContext(ControlContext);
  const popup = useContext(OpenContext);
  if (!control || !popup) {
    throw new Error(
      'Lacquer: useDatePickerContext() found no picker. Call it in the `field` of a DatePicker or DateRangePicker.',
    );
  }
  const { format, locale, ends, value, invalid, disabled, readOnly } = control;
  const empty = useDateFieldState({ ...format.sections, locale, createCalendar, value: null });
  const pattern = empty.segments.map((section) => section.text).join('');
  return {
    ...popup,
    value: value as Value | null,
    setValue: control.setValue,
    text: value ? ends.map((end) => display(format, end!, locale)).join(' – ') : '',
    placeholder: ends.map(() => pattern).join(' – '),
    validationError: control.error,
    invalid,
    disabled,
    readOnly,
    fieldProps: { ...control.aria, 'aria-invalid': invalid || undefined, disabled },
  };
}
