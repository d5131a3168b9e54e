import { render } from '@testing-library/react';
import { Button, Field, FieldError, FieldLabel, Form, Theme } from 'lacquer-ui';
import { Calendar, RangeCalendar } from 'lacquer-ui/date';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import * as stories from '../../stories/calendar/Calendar.stories.tsx';
import { day, errorText, focusedDay, formData } from '../support/dates.ts';
import {
  allSlots,
  box,
  clickAt,
  css,
  describeConformance,
  describeStories,
  emulate,
  getSlot,
  tap,
} from '../support/index.ts';

const April = (props) => <Calendar aria-label="Day" defaultValue="2026-04-15" {...props} />;

describeStories('calendar', stories);
describeConformance('calendar', {
  Calendar: {
    slot: 'calendar-root',
    slots: ['body', 'header', 'previous', 'next', 'month', 'year', 'grid'],
    render: (props) => <April {...props} />,
  },
  RangeCalendar: { slot: 'calendar-root', render: (props) => <RangeCalendar aria-label="Stay" {...props} /> },
});

test('the repeated slots take classes, and a day gives its state', () => {
  render(<April classNames={{ weekday: 'a', cell: 'b', day: ({ date }) => (date === '2026-04-20' ? 'c' : '') }} />);
  expect(['.a', '.b', '.c'].map((one) => document.querySelectorAll(one).length)).toEqual([7, 42, 1]);
});

test('keys move by day, week, month and year, and choose', async () => {
  const onValueChange = vi.fn();
  render(<April autoFocus onValueChange={onValueChange} />);
  await expect.poll(focusedDay).toBe('2026-04-15');
  await userEvent.keyboard('{ArrowRight}{ArrowDown}{PageDown}{Shift>}{PageUp}{/Shift}{Enter}');
  expect(onValueChange.mock.calls).toEqual([['2025-05-23']]);
});

test('the lists jump to a month and a year, and a tap chooses', async () => {
  const onValueChange = vi.fn();
  render(<April onValueChange={onValueChange} />);
  await page.getByRole('combobox', { name: 'year' }).selectOptions(page.getByRole('option', { name: '1961' }));
  await page.getByRole('combobox', { name: 'month' }).selectOptions(page.getByRole('option', { name: 'Nov' }));
  await tap(day('1961-11-07'));
  await expect.poll(() => onValueChange.mock.calls).toEqual([['1961-11-07']]);
});

test('days that are out of bounds or unavailable cannot be chosen', async () => {
  const onValueChange = vi.fn();
  render(<April min="2026-04-10" isDateUnavailable={(date) => date === '2026-04-16'} onValueChange={onValueChange} />);
  for (const target of [day('2026-04-09'), day('2026-04-16'), getSlot('calendar-previous')]) await clickAt(target);
  day('2026-04-16').focus();
  await userEvent.keyboard('{Enter}');
  expect([onValueChange.mock.calls, focusedDay()]).toEqual([[], '2026-04-16']);
});

test('it shows the month of a value set from outside', async () => {
  const { rerender } = render(<April value="2026-04-15" />);
  rerender(<April value="2027-09-01" />);
  await expect.poll(() => day('2027-09-01')?.dataset.selected).toBe('');
});

test('another calendar system still gives Gregorian strings', async () => {
  const onValueChange = vi.fn();
  render(
    <Theme locale="fa-IR">
      <April onValueChange={onValueChange} />
    </Theme>,
  );
  await clickAt(day('2026-03-21'));
  expect([day('2026-03-21').textContent, onValueChange.mock.calls]).toEqual(['۱', [['2026-03-21']]]);
});

test.each([
  ['rtl', 'en-US', '2026-04-16'],
  ['rtl', 'ar-EG', '2026-04-16'],
  ['ltr', 'ar-EG', '2026-04-14'],
])('with dir %s and locale %s, the left arrow goes left', async (dir, locale, expected) => {
  render(
    <Theme dir={dir} locale={locale}>
      <April />
    </Theme>,
  );
  day('2026-04-15').focus();
  await userEvent.keyboard('{ArrowLeft}');
  expect(focusedDay()).toBe(expected);
  expect(box(day(expected)).x).toBeLessThan(box(day('2026-04-15')).x);
  expect(css(getSlot('calendar-next').firstElementChild!, 'scale')).toBe(dir === 'rtl' ? '-1 1' : '1');
});

test('it is a form control', async () => {
  render(
    <Form>
      <Field name="day">
        <FieldLabel>Day</FieldLabel>
        <Calendar required referenceValue="2026-04-15" />
        <FieldError />
      </Field>
      <Button type="submit">Save</Button>
    </Form>,
  );
  await page.getByText('Save').click();
  expect([errorText(), focusedDay()]).toEqual(['Enter a date.', '2026-04-15']);
  await clickAt(day('2026-04-20'));
  expect(formData()).toEqual({ day: '2026-04-20' });
  document.querySelector('form')!.reset();
  await expect.poll(formData).toEqual({ day: '' });
});

test('a range may be finished in a month reached through the list', async () => {
  const onValueChange = vi.fn();
  render(<RangeCalendar aria-label="Stay" referenceValue="2026-04-15" onValueChange={onValueChange} />);
  await clickAt(day('2026-04-20'));
  getSlot('calendar-month').dispatchEvent(new PointerEvent('pointerup', { bubbles: true }));
  await page.getByRole('combobox', { name: 'month' }).selectOptions(page.getByRole('option', { name: 'Jul' }));
  await clickAt(day('2026-07-02'));
  expect(onValueChange.mock.calls).toEqual([[{ start: '2026-04-20', end: '2026-07-02' }]]);
});

test("a server's markup says nothing of today", () => {
  const today = new Date().toISOString().slice(0, 10);
  expect(renderToString(<April defaultValue={today} />)).not.toMatch(/today/i);
  expect(renderToString(<April defaultValue={null} />)).not.toContain('calendar-grid');
  render(<April defaultValue={null} />);
  expect(allSlots('calendar-day').filter((one) => 'today' in one.dataset)).toHaveLength(1);
});

test("the buttons' names can be set", async () => {
  render(
    <Theme messages={{ nextMonth: 'Weiter', previousMonth: 'Nein' }}>
      <April messages={{ previousMonth: 'Zurück' }} />
    </Theme>,
  );
  expect([getSlot('calendar-previous').ariaLabel, getSlot('calendar-next').ariaLabel]).toEqual(['Zurück', 'Weiter']);
});

test('a range shows in forced colours', async () => {
  await emulate({ 'forced-colors': 'active' });
  render(<RangeCalendar aria-label="Stay" value={{ start: '2026-04-08', end: '2026-04-10' }} />);
  const [start, between, other] = ['08', '09', '11'].map((one) => css(day(`2026-04-${one}`), 'background-color'));
  expect([between === start, between === other]).toEqual([true, false]);
});
