import { expect } from 'vitest';
import { page } from 'vitest/browser';
import Checkout from '../../../stories/screens/checkout/Checkout.tsx';
import { daysFromNow, formatDay } from '../../../stories/screens/checkout/order.ts';
import { box, findSlot, getSlot } from '../../support/index.ts';
import { describeScreen, expectFocus, press, tabTo } from './support.tsx';

const button = (name: string) => page.getByRole('button', { name });

describeScreen(Checkout, async (check) => {
  await tabTo(page.getByRole('textbox', { name: 'Field watch, quantity' }));
  await press('{ArrowUp}');
  await tabTo(button('Change delivery'));
  await press('{Enter}');
  await findSlot('drawer-popup');
  await check();
  await tabTo(page.getByRole('radio', { name: 'Home' }));
  await press('{ArrowDown}{Tab}{ArrowDown}{Tab}{Enter}');
  await expectFocus(button('Change delivery'));

  const calendarButton = page.elementLocator(getSlot('date-picker-trigger'));
  await tabTo(calendarButton);
  await press('{Enter}');
  await expect.element(page.getByRole('grid')).toBeVisible();
  await check();
  await press('{ArrowDown}{Enter}');
  await expect.element(page.getByRole('grid')).not.toBeInTheDocument();

  await tabTo(button('Pay £97.50'));
  await press('{Enter}');
  const firstDigit = page.getByRole('dialog').getByRole('textbox').first();
  await expectFocus(firstDigit);
  expect(box(firstDigit.element()).width).toBeGreaterThanOrEqual(24);
  await press('111111');
  await expect.element(page.getByText('That code is not right. Try again.')).toBeVisible();
  await check();
  await expectFocus(firstDigit);
  await press('482913');

  await expectFocus(page.getByRole('heading', { name: 'Order placed' }));
  // A week after the first day on offer, which is tomorrow unless that is a Sunday.
  const day = formatDay(daysFromNow(new Date().getDay() === 6 ? 9 : 8));
  for (const text of [day, '48 Tanner Street, London', '£97.50 paid']) {
    await expect.element(page.getByText(text)).toBeVisible();
  }
  await check();
});
