import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import Issues from '../../../stories/screens/issues/Issues.tsx';
import { onCleanup } from '../../support/index.ts';
import { choose, describeScreen, expectFocus, press, show, tabTo } from './support.tsx';

const button = (name: string) => page.getByRole('button', { name, exact: true });
const search = page.getByRole('searchbox');
const table = page.getByRole('table', { name: 'Issues' });
const ids = () => [...document.querySelectorAll('tbody td[data-column="id"]')].map((cell) => cell.textContent);
const idInUrl = () => new URLSearchParams(location.search).get('issue');
const offline = 'Offline maps vanish after an update';

describeScreen(Issues, async (check) => {
  await tabTo(search);
  await press('zebra');
  await expect.element(table.getByText('No results')).toBeVisible();
  await check();
  await tabTo(button('Clear filters'));
  await press('{Enter}');
  await expectFocus(table);

  await tabTo(button('Priority').first());
  await press('{Enter}');
  await choose(page.getByRole('menuitemcheckbox', { name: 'Urgent' }));
  await check();
  await press('{Escape}');
  await expectFocus(button('Priority: Urgent'));
  await tabTo(button('Title'));
  await press('{Enter}');
  await expect.poll(ids).toEqual(['ATL-128', 'ATL-142', 'ATL-136', 'ATL-123']);

  await tabTo(button(`Actions for ${offline}`));
  await press('{Enter}');
  await check();
  await choose(page.getByRole('menuitem', { name: 'Open details' }));
  const sheet = page.getByRole('dialog', { name: offline });
  await expect.element(sheet).toBeVisible();
  expect(idInUrl()).toBe('ATL-142');
  await check();
  await tabTo(sheet.getByRole('combobox', { name: 'Status' }));
  await press('{Enter}');
  await choose(page.getByRole('option', { name: 'Done' }));
  await expectFocus(sheet.getByRole('combobox', { name: 'Status' }));
  await press('{Escape}');
  await expectFocus(button(`Actions for ${offline}`));
  expect(idInUrl()).toBeNull();
  await expect.element(page.getByRole('row', { name: offline })).toHaveTextContent('Done');

  await press('{Enter}');
  await choose(page.getByRole('menuitem', { name: 'Delete' }));
  await expect.poll(ids).not.toContain('ATL-142');
  await expectFocus(table);

  await tabTo(button('New issue'));
  await press('{Enter}');
  await expectFocus(page.getByRole('textbox', { name: 'Title' }));
  await check();
  await press('Add ferries{Enter}');
  await expectFocus(button('New issue'));
  await expect.poll(() => ids()[0]).toBe('ATL-143');

  await tabTo(button('Page 3'));
  await press('{Enter}');
  await expect.poll(ids).toEqual(['ATL-122', 'ATL-121']);
  await check();
});

test('a link opens its issue', async () => {
  const { href } = location;
  onCleanup(() => history.replaceState(null, '', href));
  history.replaceState(null, '', `${href}&issue=ATL-142`);
  show(Issues);
  await expect.element(page.getByRole('dialog', { name: offline })).toBeVisible();
});

test('Back closes the sheet', async () => {
  show(Issues);
  await page.getByRole('link', { name: offline }).click();
  await expect.element(page.getByRole('dialog')).toBeVisible();
  history.back();
  await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
  await expectFocus(page.getByRole('link', { name: offline }));
});

test('selected issues are marked as done together, on the same page', async () => {
  show(Issues);
  await button('Page 2').click();
  await table.getByRole('checkbox').first().click();
  await button('Mark as done').click();
  await expect.poll(() => page.getByRole('cell', { name: 'Done' }).elements().length).toBe(10);
  expect(ids()[0]).toBe('ATL-132');
});

test('emptying the last page turns back, and a deletion can be undone', async () => {
  show(Issues);
  await button('Page 3').click();
  for (const title of ['Rename a saved list', 'Use miles where the road signs do']) {
    await button(`Actions for ${title}`).click();
    await page.getByRole('menuitem', { name: 'Delete' }).click();
  }
  await expect.element(page.getByText('11–20 of 20')).toBeVisible();
  await page.getByRole('dialog', { name: 'ATL-121 deleted' }).getByRole('button', { name: 'Undo' }).click();
  await expect.element(page.getByText('11–20 of 21')).toBeVisible();
});
