import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import Inbox from '../../../stories/screens/inbox/Inbox.tsx';
import { box, resize } from '../../support/index.ts';
import { choose, describeScreen, expectFocus, press, show, tabTo } from './support.tsx';

const button = (name: string) => page.getByRole('button', { name, exact: true });
const reply = page.getByRole('textbox', { name: 'Reply' });
const log = page.getByRole('log', { name: 'Messages' });
const search = page.getByRole('textbox', { name: 'Search conversations' });
const rows = page.getByRole('list', { name: 'Conversations' }).getByRole('listitem');
const customer = page.getByRole('complementary', { name: 'Customer' });

describeScreen(Inbox, async (check) => {
  const isNarrow = innerWidth < 1024;
  await tabTo(button('Kwame Mensah'));
  await press('{Enter}');
  await expect.element(page.getByRole('heading', { name: 'Charged twice in March' })).toBeVisible();

  await tabTo(button('Saved replies'));
  await press('{Enter}');
  await check();
  await choose(page.getByRole('menuitem', { name: 'Refund sent' }));
  await expectFocus(reply);
  await press('{Enter}');
  await expect.element(log).toHaveTextContent(/You.*I have refunded.*That helps, thank you!/);
  await expect.element(reply).toHaveValue('');

  await tabTo(button('Resolve'));
  await press('{Enter}');
  await expectFocus(button('Reopen'));
  await check();

  if (isNarrow) {
    await tabTo(button('Customer'));
    await press('{Enter}');
    await expect.element(customer).toBeVisible();
    await check();
  }
  await expect.element(customer).toHaveTextContent('Resolved by Mira Okafor');
  if (isNarrow) {
    await press('{Escape}');
    await expectFocus(button('Customer'));
    await tabTo(button('Back to the list'));
    await press('{Enter}');
  }

  await tabTo(search);
  await press('twice');
  await expect.element(page.getByText('Nothing here')).toBeVisible();
  await check();
  await tabTo(button('Open'));
  await press('{ArrowRight}{Enter}');
  await expect.element(rows).toHaveTextContent('Kwame Mensah');
});

test('the chat follows a reply from wherever it was scrolled, and the page stays put', async () => {
  await resize(1024, 560);
  show(Inbox);
  const viewport = log.element().closest('[data-slot="scroll-area-viewport"]')!;
  const hiddenBelow = () => Math.round(box(log.element()).bottom - box(viewport).bottom);
  await expect.poll(() => viewport.scrollTop).toBeGreaterThan(0);
  viewport.scrollTo({ top: 0 });
  await reply.fill('Try again');
  expect(hiddenBelow()).toBeGreaterThan(0);
  await press('{Shift>}{Enter}{/Shift}now{Enter}');
  await expect.element(log).toHaveTextContent(/Try again now.*just in time!/);
  await expect.poll(hiddenBelow).toBeLessThanOrEqual(0);
  expect(document.documentElement.scrollHeight).toBe(innerHeight);
});

test('each conversation keeps its draft, also through a rotation, and Back returns to its row', async () => {
  await resize(1024, 768);
  show(Inbox);
  await reply.fill('One moment');
  await button('Sofie Lund').click();
  await expect.element(reply).toHaveValue('');
  await button('Elena Rossi').click();
  await resize(400, 768);
  await expect.element(rows.first()).not.toBeInTheDocument();
  await expect.element(reply).toHaveValue('One moment');
  await button('Back to the list').click();
  await expectFocus(button('Elena Rossi'));
});
