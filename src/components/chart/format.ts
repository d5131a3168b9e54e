import type { ValueFormat } from './props.js';

/** A value has a short text for an axis, and a full one for the tooltip and the table. */
export interface Writer<Value> {
  short: (value: Value) => string;
  full: (value: Value) => string;
}

export function valueWriter(format: ValueFormat | undefined, locale: Intl.LocalesArgument): Writer<number> {
  if (typeof format === 'function') return { short: format, full: format };
  // Intl's default would write 0.0004 as 0.
  const plain = { maximumFractionDigits: 2, maximumSignificantDigits: 3, roundingPriority: 'morePrecision' } as const;
  // Enough digits that no two ticks read the same.
  const ticks = { notation: 'compact', maximumSignificantDigits: 12, ...format } as const;
  return {
    short: new Intl.NumberFormat(locale, ticks).format,
    full: new Intl.NumberFormat(locale, format ?? plain).format,
  };
}

/** What Recharts can put on an axis. A `CalendarDate` becomes its ISO text. */
export type Category = string | number;

export function toCategory(value: unknown): Category {
  const plain = value instanceof Date ? value.getTime() : value;
  return typeof plain === 'number' ? (Number.isFinite(plain) ? plain : '') : String(plain ?? '');
}

const isoDate = /^\d{4}-\d\d(-\d\d([T ]\d\d:\d\d.*)?)?$/;
const day = 86_400_000;

function timeOf(category: Category): number {
  if (typeof category === 'number') return new Date(category).getTime();
  return isoDate.test(category) ? Date.parse(category) : NaN;
}

/** The options that tell these times apart and say no more: years, months, days or times of day. */
function dateStyles(times: number[], isUtc: boolean): Record<keyof Writer<never>, Intl.DateTimeFormatOptions> {
  const dates = times.map((time) => new Date(isUtc ? time : time - new Date(time).getTimezoneOffset() * 60_000));
  const span = times.reduce((a, b) => Math.max(a, b)) - times.reduce((a, b) => Math.min(a, b));
  const year = span >= 365 * day ? ('numeric' as const) : undefined;
  if (dates.some((date) => date.getTime() % day !== 0)) {
    const clock = { hour: 'numeric', minute: '2-digit' } as const;
    const second = dates.some((date) => date.getUTCSeconds() > 0) && span < day ? ('2-digit' as const) : undefined;
    const date = { month: 'short', day: 'numeric' } as const;
    const fewPerDay = span >= (dates.length - 1) * day * 0.9 || span > 14 * day;
    const short = span < day ? { ...clock, second } : fewPerDay ? { ...date, year } : { ...date, ...clock };
    return { short, full: { ...date, year: 'numeric', ...clock, second } };
  }
  if (dates.length === 1 || dates.some((date) => date.getUTCDate() > 1)) {
    return { short: { month: 'short', day: 'numeric', year }, full: { dateStyle: 'medium' } };
  }
  if (dates.some((date) => date.getUTCMonth() > 0)) {
    return { short: { month: 'short', year }, full: { month: 'long', year: 'numeric' } };
  }
  return { short: { year: 'numeric' }, full: { year: 'numeric' } };
}

/** `areTimes` says that a number among the categories is a timestamp. */
export function categoryWriter(
  categories: Category[],
  areTimes: boolean,
  options: Intl.DateTimeFormatOptions | undefined,
  locale: Intl.LocalesArgument,
): Writer<Category> & { isDate: boolean } {
  const given = categories.filter((one) => one !== '');
  const times = given.map((one) => (typeof one === 'number' && !areTimes ? NaN : timeOf(one)));
  // A school year such as 2011-12 reads as a month, so one category that is no date settles it for all.
  if (times.length === 0 || times.some(Number.isNaN)) {
    // A year has no separator.
    const { format } = new Intl.NumberFormat(locale, { useGrouping: 'min2', maximumSignificantDigits: 15 });
    const write = (one: Category): string => (typeof one === 'number' ? format(one) : one);
    return { short: write, full: write, isDate: false };
  }

  // Midnight in UTC is how a day with no time is stored. In the reader's zone it could be the day before.
  const isUtc = times.every((time) => time % day === 0);
  const styles = options ? { short: options, full: options } : dateStyles(times, isUtc);
  const writer = (style: Intl.DateTimeFormatOptions) => {
    const { format } = new Intl.DateTimeFormat(locale, { timeZone: isUtc ? 'UTC' : undefined, ...style });
    return (one: Category): string => (Number.isNaN(timeOf(one)) ? '' : format(timeOf(one)));
  };
  return { short: writer(styles.short), full: writer(styles.full), isDate: true };
}
