import type { Distance, Moment } from './distance.js';

/** Making a formatter is slow, and a list may have a thousand times. */
const formats = new Map<string, unknown>();

function kept<Format, Options>(
  Maker: new (locale?: string, options?: Options) => Format,
  locale: string | undefined,
  options: Options,
): Format {
  const key = JSON.stringify([locale, options]);
  if (!formats.has(key)) formats.set(key, new Maker(locale, options));
  return formats.get(key) as Format;
}

export function formatDistance(distance: Distance, locale?: string, options?: Intl.RelativeTimeFormatOptions): string {
  const [amount, unit] = distance.split(' ') as [string, Intl.RelativeTimeFormatUnit];
  // "Last month" and "last year" name the calendar's, which 59 days or 23 months ago is not.
  const numeric = unit === 'second' || unit === 'day' ? 'auto' : 'always';
  const all: Intl.RelativeTimeFormatOptions = { numeric, ...options, ...(unit === 'second' && { numeric }) };
  return kept(Intl.RelativeTimeFormat, locale, all).format(Number(amount), unit);
}

export function formatDate({ time, isDay }: Moment, locale: string | undefined, inUtc: boolean, full = false): string {
  const options: Intl.DateTimeFormatOptions = {
    dateStyle: full ? 'full' : 'medium',
    timeStyle: full && !isDay ? 'short' : undefined,
    timeZone: inUtc || isDay ? 'UTC' : undefined,
  };
  return kept(Intl.DateTimeFormat, locale, options).format(time);
}
