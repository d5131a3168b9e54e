import type { ReactNode } from 'react';
import type { ElementProps } from '../../core/element.js';
import type { ThemeMessages } from '../../core/messages.js';

/** Two days, both included, such as `{ start: '2026-04-03', end: '2026-04-10' }`. */
export interface DateRange {
  /** The first day. */
  start: string;
  /** The last day. */
  end: string;
}

/** What `className`, `style` and `render` functions get. Each is a data attribute too. */
export interface DateControlState {
  /** Whether it is disabled. */
  disabled: boolean;
  /** Whether it is read-only. */
  readOnly: boolean;
  /** Whether it is required. */
  required: boolean;
  /** Whether it shows an error. */
  invalid: boolean;
  /** Whether focus is inside it. */
  focused: boolean;
  /** Whether it has a value. */
  filled: boolean;
}

export type DateMessages = Pick<
  ThemeMessages,
  Extract<
    keyof ThemeMessages,
    `date${string}` | `time${string}` | `${string}Date` | `${string}Month` | 'chooseDateTime' | 'clear'
  >
>;

export interface ValueControlProps<Value> extends Omit<
  ElementProps<'div', DateControlState>,
  'defaultValue' | 'onChange' | 'children'
> {
  /** The value, when you control it. `null` and `''` are empty. */
  value?: Value | '' | null;
  /** The value at first, and after a form's reset. */
  defaultValue?: Value | '' | null;
  /** Called with the new value, or with `null` once it is emptied, half typed or impossible. */
  onValueChange?: (value: Value | null) => void;
  /** The earliest valid value. */
  min?: string | null;
  /** The latest valid value. */
  max?: string | null;
  /** Where an empty control starts: the month that a calendar shows, and what the first arrow key enters. */
  referenceValue?: string | null;
  /** The name under which the value is submitted. A `Field`'s name wins. */
  name?: string;
  /** The `id` of the form that the control belongs to, if it stands outside it. */
  form?: string;
  /**
   * Whether an empty control is invalid.
   * @default false
   */
  required?: boolean;
  /**
   * Whether the control ignores the user and is left out of its form.
   * @default false
   */
  disabled?: boolean;
  /**
   * Whether the value can be read but not changed.
   * @default false
   */
  readOnly?: boolean;
  /** Built-in strings for this control alone. They win over `Theme`'s. */
  messages?: DateMessages;
}

export interface DateControlProps<Value> extends ValueControlProps<Value> {
  /** Whether a day, given as `2026-04-03`, cannot be chosen. */
  isDateUnavailable?: (date: string) => boolean;
}

export interface RangeControlProps extends DateControlProps<DateRange> {
  /**
   * Whether a range may have unavailable days between its ends, as a holiday has weekends.
   * @default false
   */
  spanUnavailable?: boolean;
}

/** What the shared code sees of any control's props. */
export type AnyControlProps = DateControlProps<string | DateRange> &
  Pick<RangeControlProps, 'spanUnavailable'> & { children?: ReactNode };
