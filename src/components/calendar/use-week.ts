'use client';
import { CalendarDate, getDayOfWeek } from '@internationalized/date';
import { useServed } from '../date-field/family.js';
import type { WeekProps } from './slots.js';

const days = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;
const sunday = new CalendarDate(2000, 1, 2);

/** The first day of the week, on which locale data differ too, and attributes for the calendar's element. */
export function useWeek(locale: string, given: WeekProps['firstDayOfWeek']): WeekProps & { served?: object } {
  const [first, served] = useServed(`${locale},week`, days[(7 - getDayOfWeek(sunday, locale)) % 7]);
  return { firstDayOfWeek: given ?? first, served };
}
