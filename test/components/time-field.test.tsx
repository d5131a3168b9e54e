import { render } from '@testing-library/react';
import { Theme } from 'lacquer-ui';
import { TimeField } from 'lacquer-ui/date';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/time-field/TimeField.stories.tsx';
import { formData, shown, typeInto } from '../support/dates.ts';
import { describeConformance, describeStories, takeWarnings } from '../support/index.ts';

describeStories('time-field', stories);
describeConformance('time-field', {
  TimeField: {
    slot: 'time-field-root',
    render: (props) => <TimeField aria-label="Start" defaultValue="14:30" {...props} />,
  },
});

const renderTime = (props: object, locale?: string) =>
  render(
    <Theme locale={locale}>
      <form>
        <TimeField aria-label="Start" name="at" {...props} />
      </form>
    </Theme>,
  );
const message = () => document.querySelector('input')!.validationMessage;

test.each([
  ['en-US', {}, '0230p', '02:30 PM', '14:30'],
  ['de-DE', {}, '1430', '14:30', '14:30'],
  ['en-US', { hourCycle: 24, granularity: 'second' }, '000509', '00:05:09', '00:05:09'],
])('in %s with %o, %s is a time', async (locale, props, keys, text, value) => {
  renderTime(props, locale);
  await typeInto(0, keys);
  expect([shown(), formData().at]).toEqual([text, value]);
});

test('a time without minutes is invalid, and one without hours too is empty', async () => {
  renderTime({ defaultValue: '14:05' });
  await typeInto(1, '{Backspace}');
  expect([formData().at, message()]).toEqual(['', 'Complete the time.']);
  await typeInto(0, '{Backspace}');
  expect([formData().at, message()]).toEqual(['', '']);
});

test.each([
  ['08:00', '09:00', '17:00', /^Choose 9:00\sAM or later/],
  ['17:00', '09:00', '17:00', /^$/],
  ['23:00', '22:00', '06:00', /^$/],
  ['05:00', '22:00', '06:00', /^$/],
  ['12:00', '22:00', '06:00', /^Choose 10:00\sPM or later/],
])('%s is checked against %s to %s', (value, min, max, expected) => {
  renderTime({ value, min, max });
  expect(message()).toMatch(expected);
});

test('a malformed time is named and ignored', () => {
  renderTime({ value: '25:00' });
  expect([formData().at, takeWarnings().join()]).toEqual(['', expect.stringContaining('"25:00", which is no time')]);
});

test.each([
  ['14:30', '14:30'],
  ['1430', '14:30'],
  ['20.05', '20:05'],
  ['00:15', '00:15'],
  ['2:30p', '14:30'],
  ['11:45a', '11:45'],
])('typing %s into a 12-hour field gives %s', async (keys, value) => {
  const { container } = render(
    <form>
      <TimeField name="at" aria-label="Start" locale="en-US" />
    </form>,
  );
  await userEvent.keyboard(`{Tab}${keys}`);
  await expect.poll(() => new FormData(container.querySelector('form')).get('at')).toBe(value);
});
