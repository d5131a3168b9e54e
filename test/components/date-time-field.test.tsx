import { render } from '@testing-library/react';
import { Field, FieldError, FieldLabel, Theme } from 'lacquer-ui';
import { DateTimeField } from 'lacquer-ui/date';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/date-time-field/DateTimeField.stories.tsx';
import { errorText, held, sections, shown, typeInto } from '../support/dates.ts';
import { paste } from '../support/entry.ts';
import { box, clickAt, describeConformance, describeStories, getSlot, takeWarnings } from '../support/index.ts';

describeStories('date-time-field', stories);
describeConformance('date-time-field', {
  DateTimeField: {
    slot: 'date-time-field-root',
    render: (props) => <DateTimeField aria-label="Start" defaultValue="2026-04-03T14:30" {...props} />,
  },
});

const Start = ({ locale, ...props }) => (
  <Theme locale={locale}>
    <Field>
      <FieldLabel>Start</FieldLabel>
      <DateTimeField {...props} />
      <FieldError />
    </Field>
  </Theme>
);
const message = () => (getSlot('date-field-input') as HTMLInputElement).validationMessage;
const newYork = { timeZone: 'America/New_York' };

test.each([
  [{}, '040320260230p', '2026-04-03T14:30'],
  [{}, '4/3/2026, 14:30', '2026-04-03T14:30'],
  [{}, '4/3/2026 00:15', '2026-04-03T00:15'],
  [{ locale: 'de-DE', granularity: 'second' }, '3.4.2026 14:30:05', '2026-04-03T14:30:05'],
  [newYork, '040320260230p', '2026-04-03T14:30:00-04:00'],
])('with %o, typing %s gives %s', async (props, keys, value) => {
  render(<Start {...props} />);
  await typeInto(0, keys);
  expect(held()).toBe(value);
});

test('a date without its time is incomplete', async () => {
  render(<Start />);
  await typeInto(0, '04032026');
  expect([held(), message()]).toEqual(['', 'Complete the date and time.']);
});

test.each([
  [{}, '2026-03-07T23:30:15.123-08:00', '2026-03-07T23:30'],
  [{}, '2026-03-07', '2026-03-07T00:00'],
  [{}, '0001-01-01T00:00', '0001-01-01T00:00'],
  [{ locale: 'th-TH' }, '9999-12-31T23:59', '9999-12-31T23:59'],
  [newYork, '2026-04-03T18:30:00.000Z', '2026-04-03T14:30:00-04:00'],
  [newYork, '2026-04-03 14:30', '2026-04-03T14:30:00-04:00'],
  [newYork, '0001-01-01T00:00:00-04:56', '0001-01-01T00:00:00-04:56'],
  [newYork, '9999-12-31T23:59:59Z', '9999-12-31T18:59:00-05:00'],
  [{ timeZone: 'Asia/Kathmandu' }, '2026-04-03T20:00Z', '2026-04-04T01:45:00+05:45'],
])('with %o, the value %s is %s', (props, value, expected) => {
  render(<Start {...props} value={value} />);
  expect([held(), message()]).toEqual([expected, '']);
});

test.each([
  [{ value: 'noon' }, '', '"noon", which is no date and time'],
  [{ value: new Date(0) }, '', 'not a string'],
  [{ value: '9999-12-31T23:59Z', timeZone: 'Asia/Tokyo' }, '', 'is ignored'],
  [{ value: '2026-04-03T14:30Z', timeZone: 'Mars/Olympus' }, '2026-04-03T14:30:00+00:00', 'which is no time zone'],
])('%o is named, and blanks nothing', (props, value, warning) => {
  render(<Start {...props} />);
  expect([held(), takeWarnings().join()]).toEqual([value, expect.stringContaining(warning)]);
});

test('another zone shows the same instant', () => {
  const { rerender } = render(<Start {...newYork} defaultValue="2026-04-03T14:30:00-04:00" />);
  expect(shown()).toBe('04/03/2026, 02:30 PM EDT');
  rerender(<Start timeZone="Asia/Tokyo" defaultValue="2026-04-03T14:30:00-04:00" />);
  expect([shown(), held()]).toEqual(['04/04/2026, 03:30 AM GMT+9', '2026-04-04T03:30:00+09:00']);
});

test.each([
  [{ value: '2026-04-03T23:00', min: '2026-04-03', max: '2026-04-03' }, /^$/],
  [{ value: '2026-04-03T08:59', min: '2026-04-03T09:00' }, /^Choose Apr 3, 2026, 9:00\sAM or later/],
  [{ value: '2026-04-03T08:59', isDateUnavailable: (day) => day === '2026-04-03' }, /unavailable/],
  [{ ...newYork, value: '2026-11-01T01:15-05:00', max: '2026-11-01T01:45-04:00' }, /1:45\sAM EDT or earlier/],
])('%o is checked', (props, expected) => {
  render(<Start {...props} />);
  expect(message()).toMatch(expected);
});

describe('daylight saving', () => {
  test('a skipped time stays as it is entered, is flagged, and can be stepped over', async () => {
    const onValueChange = vi.fn();
    function Controlled() {
      const [value, setValue] = useState<string | null>('2026-03-08T01:30:00-05:00');
      return <Start {...newYork} value={value} onValueChange={(next) => [setValue(next), onValueChange(next)]} />;
    }
    render(<Controlled />);
    await typeInto(3, '{ArrowUp}');
    await expect.poll(errorText).toBe('This time does not exist, because the clocks go forward.');
    expect([held(), shown()]).toEqual(['', expect.stringContaining('03/08/2026, 02:30 AM')]);
    await userEvent.keyboard('{ArrowUp}');
    await expect.poll(errorText).toBe(undefined);
    expect(onValueChange.mock.calls).toEqual([[null], ['2026-03-08T03:30:00-04:00']]);
  });

  test('without a zone no time is skipped', () => {
    render(<Start value="2026-03-08T02:30" />);
    expect([held(), message()]).toEqual(['2026-03-08T02:30', '']);
  });

  test.each(['-04:00', '-05:00'])(
    'a repeated time keeps its offset of %s, through a half-typed one too',
    async (offset) => {
      render(<Start {...newYork} defaultValue={`2026-11-01T01:30:00${offset}`} />);
      await typeInto(4, '45');
      expect(held()).toBe(`2026-11-01T01:45:00${offset}`);
      await typeInto(3, '01');
      expect(held()).toBe(`2026-11-01T01:45:00${offset}`);
    },
  );

  test('the zone’s name chooses between the two, where the clocks go back half an hour too', async () => {
    render(<Start timeZone="Australia/Lord_Howe" defaultValue="2026-04-05T01:45" />);
    expect(held()).toBe('2026-04-05T01:45:00+11:00');
    await typeInto(5, '{ArrowRight}{ArrowUp}');
    expect(held()).toBe('2026-04-05T01:45:00+10:30');
    await clickAt(getSlot('date-field-zone'));
    expect(held()).toBe('2026-04-05T01:45:00+11:00');
    await typeInto(4, '15');
    expect(sections()).toHaveLength(6);
  });
});

describe('pasting', () => {
  test.each([
    [{}, '2026-03-07T09:30:00Z', '2026-03-07T09:30'],
    [{}, 'March 7, 2026 at 2:30 PM', '2026-03-07T14:30'],
    [{}, '9:30 AM 3/7/2026', '2026-03-07T09:30'],
    [{}, '3/7/2026', '2026-03-07T08:00'],
    [{}, '2:45 pm', '2026-01-02T14:45'],
    [{ locale: 'de-DE' }, '7. März 2026 um 09:30 Uhr', '2026-03-07T09:30'],
    [{ locale: 'fi-FI' }, '7.3.2026 klo 9.30', '2026-03-07T09:30'],
    [{ locale: 'ja-JP' }, '2026年3月7日 9:30', '2026-03-07T09:30'],
    [newYork, '2026-03-07T09:30:00.000Z', '2026-03-07T04:30:00-05:00'],
    [newYork, 'Sat Mar 07 2026 09:30:00 GMT+0100 (Central European Standard Time)', '2026-03-07T03:30:00-05:00'],
    [newYork, 'Sat, 07 Mar 2026 09:30:00 GMT', '2026-03-07T04:30:00-05:00'],
    [newYork, '11/1/2026, 1:30 AM EST', '2026-11-01T01:30:00-05:00'],
  ])('with %o, %s is %s', async (props, text, value) => {
    render(<Start {...props} defaultValue="2026-01-02T08:00" />);
    sections()[0].focus();
    await paste(text);
    expect(held()).toBe(value);
  });

  test.each(['tomorrow', '3/7/2026 25:00', '3/7/2026 2:30 PM PST'])('%s is refused', async (text) => {
    render(<Start {...newYork} defaultValue="2026-01-02T08:00" />);
    sections()[0].focus();
    await paste(text);
    expect([held(), errorText()]).toEqual(['2026-01-02T08:00:00-05:00', 'The pasted text is not a date and time.']);
  });

  test('a time and then a date fill an empty field', async () => {
    render(<Start />);
    sections()[0].focus();
    await paste('14:30');
    await paste('2026-03-07');
    expect(held()).toBe('2026-03-07T14:30');
  });

  test.each([
    ['2/31/2026 9:30', 'This date does not exist.'],
    ['3/8/2026 2:30 AM', 'This time does not exist, because the clocks go forward.'],
  ])('%s is flagged', async (text, error) => {
    render(<Start {...newYork} />);
    sections()[0].focus();
    await paste(text);
    expect([held(), errorText()]).toEqual(['', error]);
  });
});

test('in a narrow box the time takes a second line', () => {
  render(<Start {...newYork} value="2026-04-03T14:30" style={{ width: 140 }} />);
  expect(box(getSlot('date-field-zone')).right).toBeLessThan(box(getSlot('date-time-field-root')).right);
});
