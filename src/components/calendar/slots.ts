import type { ElementSlot } from '../../core/element.js';
import type { SlotStyling } from '../../core/slot.js';

/** What a day's `className`, `style` and `render` functions get. Each is a data attribute too. */
export interface CalendarDayState {
  /** The day, as `2026-04-03`. */
  date: string;
  /** Whether it is the value, or an end of the range. */
  selected: boolean;
  /** Whether it lies between the ends of the range. */
  between: boolean;
  /** Whether it is today. */
  today: boolean;
  /** Whether it belongs to the month before or after. */
  outside: boolean;
  /** Whether `isDateUnavailable` rules it out. */
  unavailable: boolean;
  /** Whether it cannot be chosen or focused. */
  disabled: boolean;
}

export interface CalendarSlots {
  /** Holds the header and the grid. */
  body: ElementSlot<'div'>;
  /** Holds one month's header and grid, when there are several `months`. */
  panel: ElementSlot<'div'>;
  /** The row of buttons and lists above the grid. */
  header: ElementSlot<'div'>;
  /** Goes back a month. */
  previous: ElementSlot<'button'>;
  /** Goes on a month. */
  next: ElementSlot<'button'>;
  /** The list of months. */
  month: ElementSlot<'select'>;
  /** The list of years. */
  year: ElementSlot<'select'>;
  /** The table of days. */
  grid: ElementSlot<'table'>;
  /** The heading of each column. */
  weekday: ElementSlot<'th'>;
  /** The table cell around each day. It draws the band of a range. */
  cell: ElementSlot<'td'>;
  /** Each day. */
  day: ElementSlot<'div', CalendarDayState>;
}

export interface WeekProps {
  /** The day in the first column. The locale decides by default. */
  firstDayOfWeek?: 'sun' | 'mon' | 'tue' | 'wed' | 'thu' | 'fri' | 'sat';
}

export interface ViewProps extends WeekProps {
  /**
   * How many months stand side by side. A window too narrow for them shows fewer, and a phone one.
   * @default 1
   */
  months?: number;
}

export type CalendarStyling = SlotStyling<CalendarSlots>;
