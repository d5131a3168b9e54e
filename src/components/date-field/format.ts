import {
  CalendarDate,
  DateFormatter,
  GregorianCalendar,
  parseDate,
  parseTime,
  toCalendar,
  toCalendarDate,
  toCalendarDateTime,
  toTime,
  type CalendarDateTime,
  type DateValue,
} from '@internationalized/date';
import { warn } from '../../core/warn.js';

/** How one kind of value goes between its plain string and React Aria's objects. The strings sort as the values do. */
export interface Format {
  kind: 'date' | 'time';
  /** A well-formed string. */
  example: string;
  parse: (text: string) => DateValue;
  print: (value: DateValue) => string;
  /** Which sections a field has. */
  sections: { granularity: 'day' | 'minute' | 'second'; maxGranularity?: 'hour'; hourCycle?: 12 | 24 };
  display: Intl.DateTimeFormatOptions;
}

export const dateFormat = {
  kind: 'date',
  example: '2026-04-03',
  parse: parseDate,
  print: (value) => toCalendarDate(value).toString(),
  sections: { granularity: 'day' },
  display: { dateStyle: 'medium' },
} satisfies Format as Omit<Format, 'parse'> & { parse: (text: string) => CalendarDate };

export function timeFormat(granularity: 'minute' | 'second', hourCycle?: 12 | 24): Format {
  const withSeconds = granularity === 'second';
  return {
    kind: 'time',
    example: '14:30',
    parse: (text) => toCalendarDateTime(new CalendarDate(2000, 1, 1), parseTime(text)),
    print: (value) =>
      toTime(value as CalendarDateTime)
        .toString()
        .slice(0, withSeconds ? 8 : 5),
    sections: { granularity, maxGranularity: 'hour', hourCycle },
    display: { timeStyle: withSeconds ? 'medium' : 'short', hour12: hourCycle && hourCycle === 12 },
  };
}

/** A server's timestamp, or its time alone: the day, the time, and a zone that we leave out. */
const timestamp =
  /^(?:(\d{4}-\d\d-\d\d)[T ])?(\d\d:\d\d(?::\d\d)?)(?:[.,]\d+)? ?(?:Z|UTC|[+-]\d\d(?::?\d\d)?)?(?:\[.+\])?$/i;

/** A prop as a well-formed string, or `null` if it is empty or malformed. A timestamp counts as it is written. */
export function readProp(format: Format, prop: string, given: unknown): string | null {
  if (given === undefined || given === null || given === '') return null;
  try {
    const written = typeof given === 'string' && timestamp.exec(given)?.[format.kind === 'date' ? 1 : 2];
    return format.print(format.parse(written || (given as string)));
  } catch {
    if (process.env.NODE_ENV !== 'production') {
      const found = typeof given === 'string' ? `"${given}", which is no ${format.kind}` : 'not a string';
      warn(`\`${prop}\` is ${found}, so it is ignored. Give a ${format.kind} such as "${format.example}".`);
    }
    return null;
  }
}

/** A value as the locale writes it. Built and formatted in UTC, so that no time zone can shift it. */
export function display(format: Format, text: string, locale: string): string {
  return new DateFormatter(locale, { ...format.display, timeZone: 'UTC' }).format(format.parse(text).toDate('UTC'));
}

/** On its way to 2026, a year is 2, 20 and 202. */
export function hasShortYear(value: DateValue): boolean {
  const { era, year } = toCalendar(value, new GregorianCalendar());
  return era === 'BC' || year < 1000;
}
