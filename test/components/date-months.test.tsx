import { render } from '@testing-library/react';
import { Calendar, DateRangePicker, RangeCalendar } from 'lacquer-ui/date';
import { StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { day, focusedDay, held } from '../support/dates.ts';
import { allSlots, box, clickAt, findSlot, getSlot, querySlot, resize } from '../support/index.ts';

const inView = () => allSlots('calendar-grid').map((grid) => grid.ariaLabel);
const Two = (props) => <Calendar aria-label="Day" months={2} defaultValue="2026-04-30" {...props} />;

describe('months', () => {
  test('two stand side by side, show each day once, and step by one', async () => {
    render(<Two />);
    expect([inView(), allSlots('calendar-day').length]).toEqual([['April 2026', 'May 2026'], 61]);
    const [first, second] = allSlots('calendar-grid').map(box);
    expect([second.top, second.height, second.left > first.right]).toEqual([first.top, first.height, true]);
    day('2026-04-30').focus();
    await userEvent.keyboard('{ArrowRight}');
    expect([focusedDay(), inView()]).toEqual(['2026-05-01', ['April 2026', 'May 2026']]);
    await page.getByRole('button', { name: 'Next' }).click();
    expect(inView()).toEqual(['May 2026', 'June 2026']);
  });

  test('each list changes its own month', async () => {
    render(<Two />, { wrapper: StrictMode });
    for (const [index, month, expected] of [
      [0, 'May', ['May 2026', 'June 2026']],
      [1, 'May', ['April 2026', 'May 2026']],
      [1, 'Dec', ['November 2026', 'December 2026']],
      [0, 'Jan', ['January 2026', 'February 2026']],
    ] as const) {
      await userEvent.selectOptions(allSlots('calendar-month')[index], month);
      expect(inView()).toEqual(expected);
    }
  });

  test('a phone has one, and the keys still reach the next', async () => {
    render(<Two />);
    await resize(360, 640);
    await expect.poll(inView).toEqual(['April 2026']);
    day('2026-04-30').focus();
    await userEvent.keyboard('{ArrowRight}');
    expect([focusedDay(), inView()]).toEqual(['2026-05-01', ['May 2026']]);
  });

  test.each([
    ['0001-01-01', ['January 1', 'February 1']],
    ['9999-12-31', ['November 9999', 'December 9999']],
  ])('%s can start a range', async (date, expected) => {
    render(<RangeCalendar aria-label="Days" months={2} referenceValue={date} isDateUnavailable={() => false} />);
    expect(inView()).toEqual(expected);
    await clickAt(day(date));
    await clickAt(day(date));
    expect(held()).toBe(`${date}/${date}`);
  });

  test('a range runs from one into the other', async () => {
    render(<DateRangePicker aria-label="Stay" months={2} referenceValue="2026-04-01" defaultOpen />);
    await findSlot('date-picker-popup');
    await clickAt(day('2026-04-28'));
    await clickAt(day('2026-05-03'));
    expect(held()).toBe('2026-04-28/2026-05-03');
  });
});

describe('presets', () => {
  const presets = [
    { label: 'Spring', value: { start: '2026-04-20', end: '2026-05-08' } },
    { label: 'Since 2020', value: (today) => ({ start: '2020-01-01', end: today }) },
    { label: 'The nineties', value: { start: '1990-01-01', end: '1999-12-31' } },
  ];
  const Period = () => (
    <DateRangePicker
      aria-label="Period"
      {...{ presets }}
      months={2}
      min="2000-01-01"
      defaultValue={presets[0].value}
      defaultOpen
    />
  );

  test('the current one is marked, one out of bounds is disabled, and a press chooses and closes', async () => {
    render(<Period />);
    await findSlot('date-picker-popup');
    const states = allSlots('date-picker-preset').map((one) => [one.ariaPressed, one.matches(':disabled')].join());
    expect(states).toEqual(['true,false', 'false,false', 'false,true']);
    await expect.poll(focusedDay).toBe('2026-04-20');
    await userEvent.keyboard('{Tab}{Tab}{Tab}{Tab}{Tab}{Enter}');
    await expect.poll(() => querySlot('date-picker-popup')).toBeNull();
    expect(held()).toBe(`2020-01-01/${new Date().toLocaleDateString('sv')}`);
    await expect.element(getSlot('date-picker-trigger')).toHaveFocus();
  });

  test('they stand beside the calendar, and below it on a phone', async () => {
    render(<Period />);
    const list = await findSlot('date-picker-presets');
    expect(box(list).left).toBeGreaterThan(box(allSlots('calendar-grid')[1]).right);
    await resize(320, 640);
    await expect.poll(() => box(list).top > box(getSlot('calendar-grid')).bottom).toBe(true);
    await expect.poll(() => box(getSlot('date-picker-popup')).right).toBeLessThanOrEqual(320);
  });
});
