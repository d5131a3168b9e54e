import { parseDateTime, toCalendarDateTime, type CalendarDateTime } from '@internationalized/date';
import { dateFormat, timeFormat, timestamp, type Format } from '../date-field/family.js';
import { convert, createZone, instantsOf, offsetOf, wallOf } from './zone.js';

/** `2026-04-03T14:30`; with a zone, `2026-04-03T14:30:00-04:00`. Sections only ever edit what the clocks show. */
export function dateTimeFormat(
  granularity: 'minute' | 'second',
  hourCycle?: 12 | 24,
  timeZone?: string | null,
): Format {
  const zone = timeZone ? createZone(timeZone) : undefined;
  const withSeconds = granularity === 'second';

  function printAt(value: CalendarDateTime, offset?: string): string {
    const wall = value.set({ second: withSeconds ? value.second : 0, millisecond: 0 });
    const instants = zone ? instantsOf(wall, zone.id) : [];
    const plain = withSeconds ? wall.toString() : wall.toString().slice(0, -3);
    return instants.find((one) => offsetOf(one) === offset) ?? instants[0] ?? plain;
  }

  return {
    kind: 'dateTime',
    example: '2026-04-03T14:30',
    zone,
    parse: wallOf,
    print: (value, before) => printAt(toCalendarDateTime(value), offsetOf(before)),
    read(text, prop) {
      // A day alone is a bound that includes all of it.
      const wholeDay = prop === 'max' ? '23:59:59' : '00:00';
      const [, day, time, offset] = timestamp.exec(text) ?? ['', dateFormat.parse(text).toString(), wholeDay];
      const wall = parseDateTime(`${day}T${time}`);
      if (wall.era === 'BC') throw new RangeError('Out of range');
      return zone && offset ? printAt(...convert(wall, offset, zone.id)) : printAt(wall);
    },
    sections: { granularity, hourCycle },
    display: { ...dateFormat.display, ...timeFormat(granularity, hourCycle).display },
  };
}
