import { afterAll, expect, inject, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { createFind } from '../../site/search/find.ts';
import { watchFailures } from './failures.ts';

const browser = await launchBrowser();
afterAll(() => browser.close());

const site = inject('storybook');
const entries = await (await fetch(`${site}page-data/search.json`)).json();
const find = createFind(entries);

test.each([
  ['modal', 'Dialog'],
  ['dropdown', 'Menu'],
  ['dropdown', 'Select'],
  ['snackbar', 'Toast'],
  ['snakbar', 'Toast'],
  ['chip', 'Badge'],
  ['datepicker', 'DatePicker'],
  ['date picker', 'DatePicker'],
  ['dialog onOpenChange', 'onOpenChange'],
  ['tooltip-arrow', 'arrow'],
  ['--button-radius', '--button-radius'],
  ['primary colour', '--color-primary'],
])('"%s" finds %s among the first three', (query, name) => {
  expect(
    find(query)
      .slice(0, 3)
      .map((one) => one.name),
  ).toContain(name);
});

test('every result is on a page that exists', async () => {
  const index = await (await fetch(`${site}index.json`)).json();
  const ids = new Set<string>(entries.map(({ href }) => /docs\/([^#]+)/.exec(href)[1]));
  expect([...ids].filter((id) => !index.entries[id])).toEqual([]);
});

test('the search goes to the place, on this page or another, and nothing is missing below a sub-path', async () => {
  const page = await browser.newPage({ viewport: { width: 1024, height: 768 } });
  const failures = watchFailures(page);
  await page.goto(`${site}?path=/docs/guides-styling--docs`);
  const docs = page.frameLocator('#storybook-preview-iframe');
  await docs.locator('main h1').waitFor();
  expect(await page.getByPlaceholder('Find components').isVisible()).toBe(false);

  async function go(query: string, selector: string, text: string): Promise<void> {
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('combobox', { name: 'Search the docs' }).waitFor();
    await page.keyboard.type(query);
    await page.getByRole('option', { selected: true }).waitFor();
    await page.keyboard.press('Enter');
    const place = docs.locator(`${selector}[data-revealed]`).filter({ hasText: text });
    await expect
      .poll(() => place.evaluate((one) => one.getBoundingClientRect()).then(({ top }) => top >= 0 && top < 700))
      .toBe(true);
  }
  await go('TooltipContent sideOffset', 'tr', 'sideOffset');
  await go('tooltip-arrow', 'tr', 'Points at the trigger');
  await go('--tooltip-radius', 'tr', '--tooltip-radius');
  await go('--radius-md', 'li', '--radius-md');
  await docs.locator('li[data-revealed]').click();
  const { name } = entries.findLast(({ kind }) => kind === 'heading');
  await go(name, ':is(h2, h3)', name);

  await page.getByRole('button', { name: 'Search the docs' }).click();
  await page.keyboard.type('qqqqq');
  await page.getByText('Nothing matches.').waitFor();
  await page.getByRole('combobox').fill('studio');
  await page.getByRole('option', { name: /^Theme studio\s+page/ }).click();
  await docs.frameLocator('[title=Preview]').locator('[data-slot]').first().waitFor();
  expect(failures).toEqual([]);
});
