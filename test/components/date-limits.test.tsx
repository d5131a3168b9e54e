import { render } from '@testing-library/react';
import { Theme } from 'lacquer-ui';
import { Calendar, DateField, DatePicker, DateRangePicker, RangeCalendar, TimeField } from 'lacquer-ui/date';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { day, focusedDay, held, shown } from '../support/dates.ts';
import { allSlots, findSlot, getSlot, translated, translatePage } from '../support/index.ts';

const calendars = Object.entries({
  Calendar: (date, props) => <Calendar aria-label="When" defaultValue={date} {...props} />,
  RangeCalendar: (date, props) => (
    <RangeCalendar aria-label="When" defaultValue={{ start: date, end: date }} {...props} />
  ),
  DatePicker: (date, props) => <DatePicker aria-label="When" defaultValue={date} defaultOpen {...props} />,
  DateRangePicker: (date, props) => (
    <DateRangePicker aria-label="When" defaultValue={{ start: date, end: date }} defaultOpen {...props} />
  ),
});
const years = () => [...(getSlot('calendar-year') as HTMLSelectElement).options].map((option) => option.text);

describe.each(calendars)('%s', (_name, ui) => {
  test.each([
    ['9999-12-31', '{ArrowRight}{PageDown}', -1, '9999'],
    ['0001-01-01', '{ArrowLeft}{PageUp}', 0, '1'],
  ])('shows %s, and goes no further', async (date, keys, at, year) => {
    render(ui(date, {}));
    await findSlot('calendar-grid');
    const days = allSlots('calendar-day').map((one) => one.dataset.date);
    expect([days.at(at), new Set(days).size, years().at(at), years().length]).toEqual([date, days.length, year, 201]);
    day(date).focus();
    await userEvent.keyboard(keys);
    expect(focusedDay()).toBe(date);
  });

  test('has no day to choose while `min` is past `max`', async () => {
    const bounded = (min: string) => ui('2026-04-10', { min, max: '2026-04-30' });
    const enabled = () => allSlots('calendar-day').filter((one) => one.ariaDisabled !== 'true').length;
    const { rerender } = render(bounded('2026-04-01'));
    await findSlot('calendar-grid');
    rerender(bounded('2026-06-01'));
    expect([enabled(), (getSlot('date-field-input') as HTMLInputElement).validity.valid]).toEqual([0, false]);
    rerender(bounded('2026-04-21'));
    expect(enabled()).toBe(10);
  });
});

test.each([
  'th-TH',
  'fa-IR',
  'ja-JP-u-ca-japanese',
  'he-IL-u-ca-hebrew',
  'ar-SA-u-ca-islamic-umalqura',
  'zh-TW-u-ca-roc',
])('in %s, the first and last days are shown as the days that they are', (locale) => {
  for (const date of ['0001-01-01', '9999-12-31']) {
    const html = renderToString(
      <Theme locale={locale}>
        <Calendar aria-label="When" defaultValue={date} />
      </Theme>,
    );
    const page = new DOMParser().parseFromString(html, 'text/html');
    expect(page.querySelector<HTMLElement>('[data-selected]')?.dataset.date).toBe(date);
  }
});

test('a field whose calendar lacks the year shows the Gregorian date', () => {
  render(
    <Theme locale="th-TH">
      <DateField aria-label="When" defaultValue="9999-12-31" />
    </Theme>,
  );
  expect([shown(), held()]).toEqual(['31/12/9999', '9999-12-31']);
});

test('a range with unavailable days can be chosen in the last month', async () => {
  render(
    <RangeCalendar aria-label="Stay" referenceValue="9999-12-01" isDateUnavailable={(date) => date.endsWith('-02')} />,
  );
  await userEvent.click(day('9999-12-20'));
  await userEvent.click(day('9999-12-31'));
  expect(held()).toBe('9999-12-20/9999-12-31');
});

test.each([
  ['a reset', () => document.forms[0].reset()],
  ['a `min` that passes it', (move: (min: string) => void) => move('2026-04-14')],
])('half a range is dropped by %s', async (_name, act) => {
  const ui = (min?: string) => (
    <form>
      <RangeCalendar
        aria-label="Stay"
        referenceValue="2026-04-01"
        min={min}
        isDateUnavailable={(date) => date === '2026-04-12'}
      />
    </form>
  );
  const { rerender } = render(ui());
  await userEvent.click(day('2026-04-10'));
  act((min) => rerender(ui(min)));
  await userEvent.click(day('2026-04-15'));
  await userEvent.click(day('2026-04-20'));
  expect(held()).toBe('2026-04-15/2026-04-20');
});

test.each(Object.entries({ DateField, TimeField, DatePicker, DateRangePicker, Calendar, RangeCalendar }))(
  '%s is empty when everything is null',
  (_name, Control) => {
    render(<Control aria-label="When" value={null} defaultValue={null} min={null} max={null} referenceValue={null} />);
    expect([held(), (getSlot('date-field-input') as HTMLInputElement).validity.valid]).toEqual(['', true]);
  },
);

test('on a translated page, the sections stay as they are and the calendar follows', async () => {
  render(<DateRangePicker aria-label="Stay" referenceValue="2026-04-01" defaultOpen />);
  await findSlot('calendar-grid');
  translatePage();
  await userEvent.click(day('2026-04-10'));
  await userEvent.click(getSlot('calendar-next'));
  await expect.poll(() => day('2026-05-20').textContent).toBe(translated('20'));
  await userEvent.click(day('2026-05-20'));
  expect(shown()).toBe('04/10/2026 – 05/20/2026');
});

test('a hidden picker hides its open calendar', async () => {
  render(<DatePicker aria-label="When" hidden open />);
  await expect.poll(() => allSlots('calendar-grid').map((grid) => grid.checkVisibility())).toEqual([false]);
});
