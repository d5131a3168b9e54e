import type { Page } from 'playwright';
import { expect } from 'vitest';
import { css } from './app.ts';

/** Uses `sources/common/Reports.tsx` as a person would. */
export async function workReports(page: Page) {
  await page.getByRole('button', { name: 'Load' }).click();
  const table = page.getByRole('table', { name: 'Sales' });
  await table.getByRole('button', { name: 'City', exact: true }).click();
  await expect.poll(() => table.getByRole('row').nth(1).innerText()).toContain('Århus');

  await page.getByRole('treeitem').first().press('End');
  await expect.poll(() => page.locator(':focus').getAttribute('aria-posinset')).toBe('20000');
  expect(await page.getByRole('treeitem').count()).toBeLessThan(40);
  expect(await css(page.locator(':focus'), 'min-height')).toBe('32px');

  await expect.poll(() => page.locator('[data-slot="chart-bar"]').count()).toBeGreaterThan(2);
  expect(await page.locator('time').innerText()).toMatch(/^vor \d+ Jahren$/);
}
