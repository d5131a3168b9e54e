import { render } from '@testing-library/react';
import { Button, Field, FieldError, FieldLabel, Form } from 'lacquer-ui';
import { DateRangePicker } from 'lacquer-ui/date';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import * as stories from '../../stories/date-range-picker/DateRangePicker.stories.tsx';
import { day, errorText, focusedDay, formData, sections, shown, typeInto } from '../support/dates.ts';
import {
  describeConformance,
  describeStories,
  findSlot,
  getSlot,
  querySlot,
  takeWarnings,
  tap,
} from '../support/index.ts';

describeStories('date-range-picker', stories);
describeConformance('date-range-picker', {
  DateRangePicker: {
    slot: 'date-range-picker-root',
    render: (props) => <DateRangePicker aria-label="Trip" name="trip" {...props} />,
  },
});

const trip = { start: '2026-04-03', end: '2026-04-10' };
const submitted = { trip: '2026-04-03/2026-04-10', 'trip.start': trip.start, 'trip.end': trip.end };

function renderTrip(props = {}) {
  const [onFormSubmit, onValueChange] = [vi.fn(), vi.fn()];
  render(
    <Form onFormSubmit={(values) => onFormSubmit(values)}>
      <Field name="trip">
        <FieldLabel>Trip</FieldLabel>
        <DateRangePicker referenceValue="2026-04-03" onValueChange={onValueChange} {...props} />
        <FieldError />
      </Field>
      <Button type="submit">Save</Button>
    </Form>,
  );
  return { onFormSubmit, onValueChange };
}

test('typing runs from the start into the end, and both are submitted', async () => {
  const { onFormSubmit, onValueChange } = renderTrip();
  await typeInto(0, '0403202604102026{Enter}');
  expect([onValueChange.mock.calls, onFormSubmit.mock.calls, formData()]).toEqual([[[trip]], [[submitted]], submitted]);
  await expect.element(sections()[3]).toHaveAccessibleName('month, End date');
});

test('the keyboard chooses a range in the calendar', async () => {
  renderTrip();
  await typeInto(0, '{Alt>}{ArrowDown}{/Alt}');
  await expect.poll(focusedDay).toBe('2026-04-03');
  await userEvent.keyboard('{Enter}{ArrowDown}{ArrowLeft}{Enter}');
  await expect.poll(() => querySlot('date-picker-popup')).toBeNull();
  expect(formData()).toEqual(submitted);
});

test('two taps choose a range, in either order', async () => {
  renderTrip();
  await tap(getSlot('date-picker-trigger'));
  await findSlot('date-picker-popup');
  await tap(day(trip.end));
  await tap(day(trip.start));
  await expect.poll(formData).toEqual(submitted);
});

const isDateUnavailable = (date: string) => date === '2026-04-05';

test.each([
  ['04032026', {}, 'Complete the date.'],
  ['0410202604032026', {}, 'The end date is before the start date.'],
  ['0403202604312026', {}, 'This date does not exist.'],
  ['0403202604102026', { max: '2026-04-09' }, 'Choose Apr 9, 2026 or earlier.'],
  ['0403202604102026', { isDateUnavailable }, 'This date is unavailable.'],
  ['0403202604102026', { isDateUnavailable, spanUnavailable: true }, undefined],
])('%s with %o gives the error %s', async (keys, props, message) => {
  const { onFormSubmit } = renderTrip(props);
  await typeInto(0, `${keys}{Enter}`);
  expect([errorText(), onFormSubmit.mock.calls.length]).toEqual([message, message ? 0 : 1]);
});

test('erasing part of one end keeps the other, and a reset restores both', async () => {
  const { onValueChange } = renderTrip({ defaultValue: trip });
  await typeInto(3, '{Backspace}');
  expect([shown(), onValueChange.mock.calls]).toEqual(['04/03/2026 – mm/10/2026', [[null]]]);
  expect(Object.values(formData())).toEqual(['', '', '']);
  document.querySelector('form')!.reset();
  await expect.poll(formData).toEqual(submitted);
  expect(shown()).toBe('04/03/2026 – 04/10/2026');
});

test('a value that is no range is named and ignored', () => {
  renderTrip({ value: '2026-04-03' });
  expect([formData().trip, takeWarnings().join()]).toEqual(['', expect.stringContaining('`value` is no range')]);
});
