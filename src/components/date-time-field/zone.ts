import {
  DateFormatter,
  fromAbsolute,
  parseDateTime,
  toCalendarDateTime,
  toZoned,
  type CalendarDateTime,
} from '@internationalized/date';
import { warn } from '../../core/warn.js';
import type { Zone } from '../date-field/family.js';

const ownOffset = /[+-]\d\d:\d\d$/;

export const offsetOf = (text?: string | null): string | undefined => ownOffset.exec(text ?? '')?.[0];

/** What the clocks show. */
export const wallOf = (text: string): CalendarDateTime => parseDateTime(text.replace(ownOffset, ''));

/** In whole minutes, as RFC 3339 has it, though old local times had seconds too. */
function printOffset(milliseconds: number): string {
  const minutes = Math.round(Math.abs(milliseconds) / 60_000);
  const digits = [Math.floor(minutes / 60), minutes % 60].map((unit) => String(unit).padStart(2, '0'));
  return (milliseconds < 0 && minutes ? '-' : '+') + digits.join(':');
}

function parseOffset(offset: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(offset) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}

/** The instants at which the clocks show this: none if they skip it, and two if they repeat it. */
export function instantsOf(wall: CalendarDateTime, id: string): string[] {
  const found = (['earlier', 'later'] as const)
    .map((which) => toZoned(wall, id, which))
    .filter((zoned) => toCalendarDateTime(zoned).compare(wall) === 0)
    .map((zoned) => wall.toString() + printOffset(zoned.offset));
  return [...new Set(found)];
}

/** A time at any offset, as this zone's clocks show it, and their offset. It throws beyond the years 1 to 9999. */
export function convert(wall: CalendarDateTime, offset: string, id: string): [CalendarDateTime, string] {
  const given = parseOffset(offset);
  if (instantsOf(wall, id).some((one) => offsetOf(one) === printOffset(given))) return [wall, printOffset(given)];
  const time = wall.toDate('UTC').getTime() - given;
  const zoned = fromAbsolute(time, id);
  if (zoned.era === 'BC' || zoned.toDate().getTime() !== time) throw new RangeError('Out of range');
  return [toCalendarDateTime(zoned), printOffset(zoned.offset)];
}

function known(id: string): string {
  try {
    new DateFormatter('en', { timeZone: id });
    return id;
  } catch {
    if (process.env.NODE_ENV !== 'production') {
      warn(`\`timeZone\` is "${id}", which is no time zone, so UTC is used. Give one such as "Europe/Paris".`);
    }
    return 'UTC';
  }
}

export function createZone(given: string): Zone {
  const id = known(given);
  function time(text: string): number {
    const offset = offsetOf(text);
    return offset ? wallOf(text).toDate('UTC').getTime() - parseOffset(offset) : wallOf(text).toDate(id).getTime();
  }
  return {
    id,
    time,
    isSkipped: (text) => !offsetOf(text),
    twin: (text) => instantsOf(wallOf(text), id).find((one) => one !== text),
    name: (text, locale) =>
      new DateFormatter(locale, { timeZone: id, timeZoneName: 'short' })
        .formatToParts(new Date(text ? time(text) : Date.now()))
        .find((part) => part.type === 'timeZoneName')!.value,
  };
}
