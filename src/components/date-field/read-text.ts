import {
  CalendarDate,
  DateFormatter,
  getLocalTimeZone,
  GregorianCalendar,
  toCalendar,
  today,
  type Calendar,
} from '@internationalized/date';
import { asciiDigits } from '../../shared/text/digits.js';
import { calendarOf } from './calendar-system.js';
import { dateFormat } from './format.js';

/** A day as it was written, which may not exist. */
export interface WrittenDate {
  year: number;
  month: number;
  day: number;
  /** The value, or `null` for such as 31 February. */
  value: string | null;
}

const clock = /(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?:\s?(?:z|utc|gmt)\b)?(?:\s?[+-]\d\d(?::?\d\d)?(?![\d/.-]))?/;

function tidy(text: string): string {
  return asciiDigits(text.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .toLowerCase();
}

const wordsOf = (text: string): string[] => tidy(text).match(/[\p{L}\p{M}]+/gu) ?? [];

function partsOf(locale: string, options: Intl.DateTimeFormatOptions, date = new Date(0)): Intl.DateTimeFormatPart[] {
  return new DateFormatter(locale, { ...options, timeZone: 'UTC' }).formatToParts(date);
}

/** The month that the text names, in the locale's language or in English. A weekday before it may look like one. */
function findMonth(text: string, locale: string, first: CalendarDate): number | undefined {
  const words = ` ${wordsOf(text).join(' ')} `;
  if (!words.trim()) return undefined;
  for (const language of [locale, 'en']) {
    const found = Array.from({ length: first.calendar.getMonthsInYear(first) }, (_, index) => index + 1).flatMap(
      (month) =>
        (['long', 'short'] as const).flatMap((style) => {
          const options = { month: style, day: 'numeric', calendar: first.calendar.identifier } as const;
          const parts = partsOf(language, options, first.set({ month }).toDate('UTC'));
          const index = parts.findIndex((part) => part.type === 'month');
          // Hebrew joins a preposition to the name.
          const written = tidy(/\p{L}*$/u.exec(parts[index - 1]?.value ?? '')![0] + parts[index].value);
          const name = wordsOf(written).join(' ');
          const at = /\d/.test(written) ? -1 : words.lastIndexOf(` ${name} `);
          return at < 0 ? [] : { month, end: at + name.length };
        }),
    );
    if (found.length > 0) return found.sort((a, b) => b.end - a.end)[0].month;
  }
  return undefined;
}

/** Two digits are a year from 80 years ago to 19 ahead. */
function startOfYear(digits: string, calendar: Calendar): CalendarDate {
  const now = toCalendar(today(getLocalTimeZone()), calendar);
  const latest = now.year + 19;
  const year = digits.length > 2 ? Number(digits) : latest - ((latest - Number(digits) + 100) % 100);
  return now.set({ year, month: 1, day: 1 });
}

function toDate(calendar: Calendar, yearDigits: string, month: number, day: number): WrittenDate | null {
  const first = startOfYear(yearDigits, calendar);
  const date = first.set({ month, day });
  const knownYear = yearDigits.length === 2 || (yearDigits.length > 2 && first.year === Number(yearDigits));
  if (!knownYear || date.month !== month || day < 1 || day > 31) return null;
  const value = dateFormat.print(date);
  return { year: date.year, month, day, value: date.day === day && /^(?!0000)\d{4}-/.test(value) ? value : null };
}

function readDate(text: string, locale: string): WrittenDate | null {
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const iso = /(\d{4})-(\d\d)-(\d\d)/.exec(text);
  const gregorian = new GregorianCalendar();
  if (iso && numbers.length === 3) return toDate(gregorian, numbers[0], Number(numbers[1]), Number(numbers[2]));

  const calendar = calendarOf(locale);
  const order = partsOf(locale, { year: 'numeric', month: 'numeric', day: 'numeric' })
    .map((part) => part.type)
    .filter((type) => type === 'year' || type === 'month' || type === 'day');
  const inOrder = (types: string[], digits: string[]): WrittenDate | null => {
    const get = (type: string): string => digits[types.indexOf(type)];
    return toDate(calendar, get('year'), Number(get('month')), Number(get('day')));
  };
  const yearFirst = ['year', 'month', 'day'];

  if (numbers.length === 1 && numbers[0].length === 8) {
    const cut = (types: string[]): WrittenDate | null =>
      inOrder(types, numbers[0].match(types[0] === 'year' ? /(....)(..)(..)/ : /(..)(..)(....)/)!.slice(1));
    return cut(order) ?? cut(yearFirst);
  }
  const year = numbers.find((digits) => digits.length > 2);
  const month = findMonth(text, locale, startOfYear(year ?? '00', calendar));
  if (month) {
    const day = numbers.find((digits) => digits !== year);
    return year && numbers.length === 2 ? toDate(calendar, year, month, Number(day)) : null;
  }
  if (numbers.length !== 3) return null;
  return inOrder(year === numbers[0] && order[0] !== 'year' ? yearFirst : order, numbers);
}

/** The one date in pasted text, the two of a range, or none. A time beside a date is left out. */
export function readDates(pasted: string, locale: string): WrittenDate[] {
  if (pasted.length > 200) return [];
  const text = tidy(pasted).replace(new RegExp(clock, 'g'), ' ');
  for (const { index, 0: digits } of text.matchAll(/\d+/g)) {
    const start = readDate(text.slice(0, index + digits.length), locale);
    const end = start && readDate(text.slice(index + digits.length), locale);
    if (end) return [start, end];
  }
  const date = readDate(text, locale);
  return date ? [date] : [];
}

/** The hours to add for the text's AM or PM, in the locale's language or in English. */
function findPeriod(text: string, locale: string): number | undefined {
  const english = /(?:\d\s?|\b)([ap])\.?\s?m\b|\d\s?([ap])\b/.exec(text);
  if (english) return (english[1] ?? english[2]) === 'p' ? 12 : 0;
  const letters = wordsOf(text).join('');
  return [12, 0].find((hours) => {
    const parts = partsOf(locale, { hour: 'numeric', hour12: true }, new Date((hours + 3) * 3_600_000));
    const name = wordsOf(parts.find((part) => part.type === 'dayPeriod')?.value ?? '').join('');
    return name && letters.includes(name);
  });
}

/** The time in pasted text as `14:30:00`, or `null`. A date or a zone beside it is left out. */
export function readTime(pasted: string, locale: string): string | null {
  const text = tidy(pasted).replace(/\d{4}-\d\d-\d\dt?/, '');
  const rest = text.replace(clock, ' ');
  const [, ...units] =
    clock.exec(text) ??
    /^\D*(\d{1,2})(\d\d)(\d\d)?\D*$/.exec(text) ??
    /^\D*(\d{1,2})(?:[^\d/-]+(\d\d))?(?:[^\d/-]+(\d\d))?\D*$/.exec(text) ??
    [];
  if (units.length === 0 || clock.test(rest)) return null;
  const [hour, minute, second] = units.map((digits) => Number(digits ?? 0));
  const period = findPeriod(text, locale);

  // An unknown word may mean "in the evening".
  const fillers = ([{ hour: 'numeric' }, { timeStyle: 'full' }, { dateStyle: 'long', timeStyle: 'short' }] as const)
    .flatMap((options) => partsOf(locale, options))
    .flatMap((part) => (part.type === 'literal' ? wordsOf(part.value) : []));
  const doubtful = wordsOf(rest).some((word) => word !== 'h' && !fillers.includes(word));
  if (hour > 12 ? period === 0 : period === undefined && doubtful) return null;
  if (hour > 23 || minute > 59 || second > 59) return null;
  const hours = period === undefined ? hour : (hour % 12) + period;
  return [hours, minute, second].map((unit) => String(unit).padStart(2, '0')).join(':');
}

/** A date and a time as they were written. One of them may be missing. */
export interface WrittenDateTime {
  date?: WrittenDate;
  time?: string;
  /** Such as `+02:00` or `z`. */
  offset?: string;
  /** A zone's abbreviation, such as `est`. */
  zoneName?: string;
}

/** The date and the time in pasted text, in either order, or whichever of them stands alone. */
export function readDateTime(pasted: string, locale: string): WrittenDateTime {
  if (pasted.length > 200) return {};
  // JavaScript's own text for a date ends with the zone's name in brackets.
  const text = tidy(pasted).replace(/\(\D{8,}\)\s*$/, '');
  function both(dateText: string, timeText: string): WrittenDateTime | null {
    const date = readDate(dateText, locale);
    if (!date) return null;
    const [zone = '', offset, zoneName] =
      /(?:utc|gmt)?\s?(?<=[\d\sct])(?<=:.*)(z|[+-]\d\d(?::?\d\d)?)(?:\[.+\])?\s*$|\s([a-z]{2,4}t|utc)\s*$/.exec(
        timeText,
      ) ?? [];
    const time = readTime(timeText.slice(0, timeText.length - zone.length).replace(/^t/, ''), locale);
    if (!time) return null;
    return /^(utc|gmt)$/.test(zoneName) ? { date, time, offset: 'z' } : { date, time, offset, zoneName };
  }
  for (const { index, 0: digits } of text.matchAll(/\d+/g)) {
    const [head, tail] = [text.slice(0, index + digits.length), text.slice(index + digits.length)];
    const found =
      both(head, tail) ?? (clock.test(text.slice(0, index)) && both(text.slice(index), text.slice(0, index)));
    if (found) return found;
  }
  const date = clock.test(text) ? null : readDate(text, locale);
  if (date) return { date };
  return /\d[/-]\d|\d{4}\D+\d/.test(text) ? {} : { time: readTime(text, locale) ?? undefined };
}

/** What to type into each section for a time such as `14:30:00`. */
export function keysOfTime(time: string, locale: string, hour12: boolean): Record<string, string> {
  const [hour, minute, second] = time.split(':');
  if (!hour12) return { hour, minute, second };
  const parts = partsOf(locale, { hour: 'numeric', hour12 }, new Date(Number(hour) * 3_600_000));
  const get = (type: string): string => parts.find((part) => part.type === type)?.value ?? '';
  return { hour: get('hour'), minute, second, dayPeriod: get('dayPeriod') };
}
