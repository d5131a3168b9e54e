import { render } from '@testing-library/react';
import { Field, FieldLabel, Form } from 'lacquer-ui';
import { DateTimePicker } from 'lacquer-ui/date';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/date-time-picker/DateTimePicker.stories.tsx';
import { day, focusedDay, formData, held, typeInto } from '../support/dates.ts';
import { clickAt, describeConformance, describeStories, findSlot, getSlot, querySlot } from '../support/index.ts';

const Start = (props) => <DateTimePicker aria-label="Start" referenceValue="2026-03-01T09:00" {...props} />;

describeStories('date-time-picker', stories);
describeConformance('date-time-picker', {
  DateTimePicker: {
    slot: 'date-time-picker-root',
    slots: [
      ['time', 'time-field-root'],
      ['presets', 'date-picker-presets'],
      ['preset', 'date-picker-preset'],
    ],
    render: (props) => <Start open presets={[{ label: 'Noon', value: '2026-03-01T12:00' }]} {...props} />,
  },
});

async function pick(date: string) {
  await findSlot('date-picker-popup');
  await clickAt(day(date));
}

test('a day keeps the time, the time keeps the day, and Enter there closes without a submit', async () => {
  const onFormSubmit = vi.fn();
  render(
    <Form onFormSubmit={onFormSubmit}>
      <Field name="at">
        <FieldLabel>Start</FieldLabel>
        <DateTimePicker timeZone="America/New_York" defaultValue="2026-03-07T14:30" />
      </Field>
    </Form>,
  );
  await page.getByRole('button', { name: 'Choose date and time' }).click();
  await expect.poll(focusedDay).toBe('2026-03-07');
  await userEvent.keyboard('{ArrowRight}{Enter}');
  expect(formData()).toEqual({ at: '2026-03-08T14:30:00-04:00' });
  await userEvent.keyboard('{Tab}0945a{Enter}');
  await expect.poll(() => querySlot('date-picker-popup')).toBeNull();
  await expect.element(getSlot('date-picker-trigger')).toHaveFocus();
  expect([formData(), onFormSubmit.mock.calls]).toEqual([{ at: '2026-03-08T09:45:00-04:00' }, []]);
});

test.each([
  [{}, '2026-03-10T09:00'],
  [{ min: '2026-03-10T13:15' }, '2026-03-10T13:15'],
  [{ max: '2026-03-10T07:00' }, '2026-03-10T07:00'],
])('with %o, the first day that is chosen gives %s', async (props, value) => {
  render(<Start defaultOpen {...props} />);
  await pick('2026-03-10');
  expect(held()).toBe(value);
});

test('a time that is entered first waits for its day', async () => {
  render(<Start defaultOpen />);
  await findSlot('date-picker-popup');
  await typeInto(6, '0415p');
  await pick('2026-03-10');
  expect(held()).toBe('2026-03-10T16:15');
});

test('a day that skips the time says so in the popup, and keeps the time for another', async () => {
  render(<Start defaultOpen timeZone="America/New_York" defaultValue="2026-03-07T02:30" />);
  await pick('2026-03-08');
  expect([held(), getSlot('field-description').textContent]).toEqual([
    '',
    expect.stringContaining('clocks go forward'),
  ]);
  await pick('2026-03-09');
  expect(held()).toBe('2026-03-09T02:30:00-04:00');
});

test('a preset gets the date that it is in the zone', async () => {
  const timeZone = 'Pacific/Kiritimati';
  render(
    <Start defaultOpen timeZone={timeZone} presets={[{ label: 'Tonight', value: (today) => `${today}T20:00` }]} />,
  );
  await page.getByRole('button', { name: 'Tonight' }).click();
  expect(held()).toBe(`${new Date().toLocaleDateString('sv', { timeZone })}T20:00:00+14:00`);
});
