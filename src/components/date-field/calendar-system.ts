'use client';
import {
  createCalendar,
  DateFormatter,
  toCalendar,
  type Calendar,
  type CalendarDate,
  type CalendarIdentifier,
} from '@internationalized/date';
import { useMemo, useState } from 'react';
import { dateFormat } from './format.js';

export function calendarOf(locale: string): Calendar {
  return createCalendar(new DateFormatter(locale).resolvedOptions().calendar as CalendarIdentifier);
}

/** The locale's word for a unit, such as `month`. */
export function nameOfUnit(unit: string, locale: string): string {
  return new Intl.DisplayNames(locale, { type: 'dateTimeField' }).of(unit)!;
}

/** A day in another calendar, or `null` if that has no such year, where React Aria would take another day. */
export function inCalendar(text: string, calendar: Calendar): CalendarDate | null {
  const date = dateFormat.parse(text);
  const converted = toCalendar(date, calendar);
  return converted.compare(date) === 0 ? converted : null;
}

/** The locale, with the Gregorian calendar while its own cannot hold one of `dates`, and until `editing` them ends. */
export function useLocaleFor(locale: string, dates: (string | null)[], editing: boolean): string {
  const calendar = useMemo(() => calendarOf(locale), [locale]);
  const [was, setWas] = useState(false);
  const gregorian = (was && editing) || dates.some((date) => date && !inCalendar(date, calendar));
  if (gregorian !== was) setWas(gregorian);
  return gregorian ? new Intl.Locale(locale, { calendar: 'gregory' }).toString() : locale;
}
