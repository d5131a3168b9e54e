'use client';
import { isSameDay, type CalendarDate } from '@internationalized/date';
import { useMemo } from 'react';
import { calendarOf, inCalendar, dateFormat, type Control } from '../date-field/family.js';
import type { AnyCalendarState } from './state.js';

/* React Aria loops for ever on bounds that cross, and where adding a day no longer gives a later one. */

const firstDay = '0001-01-01';
const lastDay = '9999-12-31';

interface Bounds {
  minValue: CalendarDate | null;
  maxValue: CalendarDate | null;
  isDisabled: boolean;
}

/** Bounds that keep to the years 1 to 9999 and never cross. With `min` past `max`, no day can be chosen. */
export function useBounds({ min, max, locale, disabled }: Control): Bounds {
  return useMemo(() => {
    const crossed = min !== null && max !== null && min > max;
    const calendar = calendarOf(locale);
    return {
      minValue: inCalendar((!crossed && min) || firstDay, calendar),
      maxValue: inCalendar((!crossed && max) || lastDay, calendar),
      isDisabled: disabled || crossed,
    };
  }, [min, max, locale, disabled]);
}

/** Whether a search for unavailable days, which goes `months` each way, could run off the calendar from this month. */
export function isNearEdge(date: CalendarDate | null, months: number): boolean {
  return [-1, 1].some(
    (way) => date && isSameDay(date.add({ months: 2 * months * way }), date.add({ months: (2 * months + 1) * way })),
  );
}

/** The days of each row. At the ends of the calendar, React Aria repeats a week or goes on into 1 BC. */
export function weeksOf(state: AnyCalendarState, month: CalendarDate, length: number): (CalendarDate | null)[][] {
  let last = '0000-12-31';
  return Array.from({ length }, (_, week) =>
    state.getDatesInWeek(week, month).map((date) => {
      const text = date && dateFormat.print(date);
      if (!text || text <= last) return null;
      last = text;
      return date;
    }),
  );
}
