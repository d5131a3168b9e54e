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

/** What a format of instants knows of its time zone. A text without an offset is a time that the clocks skip. */
export interface Zone {
  id: string;
  isSkipped: (text: string) => boolean;
  /** The other instant at which the clocks show the same, if they go back over it. */
  twin: (text: string) => string | undefined;
  /** Such as EDT, at that instant or now. */
  name: (text: string | null, locale: string) => string;
  /** Milliseconds since 1970. */
  time: (text: string) => number;
}

/** How one kind of value goes between its string and React Aria's objects. Without a zone, the strings sort as the values do. */
export interface Format {
  kind: 'date' | 'time' | 'dateTime';
  /** A well-formed string. */
  example: string;
  parse: (text: string) => DateValue;
  /** A repeated time keeps the offset of the value `before` it. */
  print: (value: DateValue, before?: string | null) => string;
  /** Makes a prop well formed, or throws. By default, a timestamp counts as it is written. */
  read?: (text: string, prop: string) => string;
  zone?: Zone;
  /** Which sections a field has. */
  sections: { granularity: 'day' | 'minute' | 'second'; maxGranularity?: 'hour'; hourCycle?: 12 | 24 };
  display: Intl.DateTimeFormatOptions;
}

export const nouns = { date: 'date', time: 'time', dateTime: 'date and time' };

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

/** A server's timestamp, or its time alone: the day, the time, and the offset. */
export const timestamp =
  /^(?:(\d{4}-\d\d-\d\d)[T ])?(\d\d:\d\d(?::\d\d)?)(?:[.,]\d+)? ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?(?:\[.+\])?$/i;

/** A prop as a well-formed string, or `null` if it is empty or malformed. */
export function readProp(format: Format, prop: string, given: unknown): string | null {
  if (given === undefined || given === null || given === '') return null;
  try {
    if (format.read) return format.read(given as string, prop);
    const written = typeof given === 'string' && timestamp.exec(given)?.[format.kind === 'date' ? 1 : 2];
    return format.print(format.parse(written || (given as string)));
  } catch {
    if (process.env.NODE_ENV !== 'production') {
      const found = typeof given === 'string' ? `"${given}", which is no ${nouns[format.kind]}` : 'not a string';
      warn(`\`${prop}\` is ${found}, so it is ignored. Give a ${nouns[format.kind]} such as "${format.example}".`);
    }
    return null;
  }
}

/** A value as the locale writes it. Built and formatted in UTC, so that no time zone can shift it. */
export function display(format: Format, text: string, locale: string): string {
  const formatter = new DateFormatter(locale, { ...format.display, timeZone: 'UTC' });
  const written = formatter.format(format.parse(text).toDate('UTC'));
  return format.zone ? `${written} ${format.zone.name(text, locale)}` : written;
}

/** The day of a date, or of a date and time. */
export const dayOf = (text: string): string => text.slice(0, 10);

/** The time of a date and time, without its offset. */
export const timeOf = (text: string): string => /T([\d:]+)/.exec(text)![1];

/** The value of a day and a time together, in place of the one `before`. */
export function combine(format: Format, day: string, time: string, before: string | null): string {
  return format.print(format.parse(`${day}T${time}`), before);
}

/** Whether one value comes before another. */
export function isBefore({ zone }: Format, a: string, b: string): boolean {
  return zone ? zone.time(a) < zone.time(b) : a < b;
}

/** On its way to 2026, a year is 2, 20 and 202. */
export function hasShortYear(value: DateValue): boolean {
  const { era, year } = toCalendar(value, new GregorianCalendar());
  return era === 'BC' || year < 1000;
}
