import type { CalendarDate } from '@internationalized/date';
import type { CalendarState } from 'react-stately/useCalendarState';
import type { RangeCalendarState } from 'react-stately/useRangeCalendarState';

export type AnyCalendarState = CalendarState | RangeCalendarState;

export interface Showing {
  /** Makes the date's month the first in view. */
  showFirst: (date: CalendarDate) => void;
}

/** Which month a header or a grid is for, of how many in view. */
export interface MonthPlace {
  index: number;
  months: number;
}
