'use client';
import { DateFormatter, isSameYear, type CalendarDate } from '@internationalized/date';
import { useMemo } from 'react';
import type { useCalendarYearPicker } from 'react-aria/useCalendar';
import { nameOfUnit } from '../date-field/family.js';
import type { AnyCalendarState } from './state.js';

/** A century each way reaches any date of birth. */
const reach = 100;

/** The years on one side of the focused day, as far as `bound` or the end of the calendar. */
function walk({ focusedDate }: AnyCalendarState, step: 1 | -1, bound?: CalendarDate | null): CalendarDate[] {
  const years: CalendarDate[] = [];
  for (let last = focusedDate; years.length < 2 * reach; years.push(last)) {
    const next = focusedDate.add({ years: step * (years.length + 1) });
    const date = bound && step * next.compare(bound) > 0 ? bound : next;
    if (isSameYear(date, last)) break;
    last = date;
  }
  return years;
}

/** The list of years. React Aria's own never returns once it reaches the calendar's last year. */
export function useYears(state: AnyCalendarState, locale: string): ReturnType<typeof useCalendarYearPicker> {
  const [formatter, label] = useMemo(
    () => [new DateFormatter(locale, { year: 'numeric', timeZone: 'UTC' }), nameOfUnit('year', locale)],
    [locale],
  );
  const earlier = walk(state, -1, state.minValue as CalendarDate);
  const later = walk(state, 1, state.maxValue as CalendarDate);
  // What a bound cuts from one side goes to the other.
  const before = earlier.slice(0, Math.max(reach, 2 * reach - later.length)).reverse();
  const dates = [...before, state.focusedDate, ...later.slice(0, 2 * reach - before.length)];
  return {
    'aria-label': label,
    value: before.length,
    onChange: (id) => state.setFocusedDate(dates[Number(id)]),
    items: dates.map((date, id) => ({ id, date, formatted: formatter.format(date.toDate('UTC')) })),
  };
}
