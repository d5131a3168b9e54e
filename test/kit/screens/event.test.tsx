import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import NewEvent from '../../../stories/screens/event/NewEvent.tsx';
import { findSlot, querySlot, resize, settle } from '../../support/index.ts';
import { describeScreen, expectFocus, expectToFit, press, show, tabTo } from './support.tsx';

const field = (name: string) => page.getByLabelText(name, { exact: true }).first();
const sales = page.getByRole('button', { name: 'Choose date' }).last();
const create = page.getByRole('button', { name: 'Create event' });

describeScreen(NewEvent, async (check) => {
  await tabTo(field('Title'));
  await press('{Enter}');
  await expect.element(page.getByText('Give the event a title.')).toBeVisible();
  await expectFocus(field('Title'));
  await press('Ride');
  await tabTo(sales);
  await press('{Enter}');
  await findSlot('date-picker-popup');
  await check();
  await press('{Escape}');
  await expect.poll(() => querySlot('date-picker-popup')).toBeNull();
  await expectFocus(sales);
  await tabTo(create);
  await press('{Enter}');
  await findSlot('dialog-popup');
  await check();
});

test('it submits what was entered, and a reset restores the defaults', async () => {
  show(NewEvent);
  const form = document.querySelector('form')!;
  const entries = () => [...new FormData(form)].map(([name, value]) => `${name}=${value.name ?? value}`);
  const before = entries();

  await field('Title').fill('Spring ride');
  await page.getByRole('combobox', { name: 'Topics' }).click();
  await press('Gravel,Coffee,{Escape}');
  await page.getByRole('textbox', { name: 'Colour in the calendar' }).fill('#2563eb');
  await page.getByRole('radio', { name: /^4/ }).click();
  await userEvent.upload(form.querySelector('[type="file"]')!, new File(['x'], 'Cover.PNG', { type: 'image/png' }));
  await page.getByRole('spinbutton', { name: /hour/ }).first().click();
  await press('10');
  await page.getByRole('radio', { name: 'Online' }).click();
  await page.getByRole('searchbox').fill('Tiergarten');
  await page.getByRole('radio', { name: 'Private' }).click();
  await page.getByRole('checkbox', { name: 'Waiting list' }).click();
  await field('Passcode').fill('spokes');
  await sales.click();
  await page.getByRole('button', { name: 'Next 7 days' }).click();
  await expect.poll(() => querySlot('date-picker-popup')).toBeNull();

  let sent: string[] = [];
  form.addEventListener('submit', () => (sent = entries()));
  await create.click();
  await findSlot('dialog-popup');
  const day = (ahead: number) => new Date(new Date().setDate(new Date().getDate() + ahead)).toLocaleDateString('sv');
  expect(sent.sort()).toEqual(
    [
      ...['title=Spring ride', 'topics=Gravel', 'topics=Coffee', 'colour=#2563eb', 'difficulty=4', 'cover=Cover.PNG'],
      ...['starts=2027-05-08T10:30:00+02:00', 'ends=2027-05-08T16:00:00+02:00'],
      ...[`sales=${day(0)}/${day(6)}`, `sales.start=${day(0)}`, `sales.end=${day(6)}`],
      ...[
        'format=online',
        'place=Tiergarten',
        'access=private',
        'extras=reminder',
        'extras=waitlist',
        'passcode=spokes',
      ],
    ].sort(),
  );
  form.reset();
  expect(entries()).toEqual(before);
});

test.each(['de', 'ar', 'ja'] as const)('in %s it fits 360px, with no English of ours', async (language) => {
  await resize(360, 768);
  show(() => <NewEvent defaultLanguage={language} />);
  await settle();
  expectToFit();
  const names = [...document.querySelectorAll('[aria-label]')].map((one) => one.ariaLabel);
  expect([document.body.innerText, ...names].join()).not.toMatch(/\b(Skip|Choose|Clear|Show|Drop|stars?)\b/);
});
