import type { CalendarState } from 'react-stately/useCalendarState';
import type { RangeCalendarState } from 'react-stately/useRangeCalendarState';

export type AnyCalendarState = CalendarState | RangeCalendarState;
