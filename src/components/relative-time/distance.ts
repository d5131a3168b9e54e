const minute = 60_000;
const hour = 60 * minute;
const day = 24 * hour;

export interface Moment {
  time: number;
  /** A date with no time, which is the same day everywhere. Its `time` is midnight in UTC. */
  isDay: boolean;
}

/** A date and time with no zone is read as UTC, so that a server and a browser mean the same moment. */
export function readMoment(value: Date | string | number): Moment | undefined {
  const text = typeof value === 'string' ? value : '';
  const lacksZone = /^\d{4}-\d\d-\d\d[T ][\d:.]+$/.test(text);
  const time = new Date(lacksZone ? `${text.replace(' ', 'T')}Z` : value).getTime();
  return Number.isNaN(time) ? undefined : { time, isDay: /^\d{4}-\d\d-\d\d$/.test(text) };
}

const dayOf = (time: number, inUtc: boolean): number =>
  Math.floor((time - (inUtc ? 0 : new Date(time).getTimezoneOffset() * minute)) / day);

/** An amount and a unit. It is a string so that React can tell that it has not changed. */
export type Distance = `${number} ${Intl.RelativeTimeFormatUnit}`;

/** From a day on it counts the calendar's days, so that "yesterday" is never the day before. */
export function distance({ time, isDay }: Moment, now: number, inUtc: boolean, maxDays: number): Distance | undefined {
  const span = time - now;
  if (!isDay && Math.abs(span) < minute) return '0 second';
  if (!isDay && Math.abs(span) < hour) return `${Math.trunc(span / minute)} minute`;
  if (!isDay && Math.abs(span) < day) return `${Math.trunc(span / hour)} hour`;

  const days = dayOf(time, inUtc || isDay) - dayOf(now, inUtc);
  const size = Math.abs(days);
  if (size > maxDays) return undefined;
  if (size < 7) return `${days} day`;
  if (size < 30) return `${Math.trunc(days / 7)} week`;
  return size < 365
    ? `${Math.sign(days) * Math.min(11, Math.trunc(size / 30))} month`
    : `${Math.trunc(days / 365)} year`;
}
