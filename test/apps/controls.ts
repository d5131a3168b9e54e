import type { Page } from 'playwright';
import { expect } from 'vitest';
import { css, publish } from './app.ts';

/** Works each control of `sources/common/Controls.tsx`. */
export async function workControls(page: Page) {
  await publish(page);

  const actions = page.getByRole('button', { name: 'Actions' });
  await actions.click();
  await page.getByRole('menuitem', { name: 'Archive' }).click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
  await page.getByRole('alertdialog').getByRole('button', { name: 'Confirm' }).click();
  expect(await css(page.getByRole('region', { name: 'Notifications' }), 'position')).toBe('fixed');
  await page.locator('[data-slot="toast-title"]', { hasText: 'Archived' }).waitFor();
  await expect
    .poll(() => actions.evaluate((element) => element.matches(':focus')), { message: 'focus returns to the menu' })
    .toBe(true);

  const role = page.getByRole('combobox', { name: 'Role' });
  await role.press('Enter');
  await page.getByRole('option', { name: 'Editor' }).press('Enter');
  await expect.poll(() => role.textContent()).toBe('Editor');

  const viewport = page.locator('[data-slot="scroll-area-viewport"]');
  expect(await viewport.evaluate((one: HTMLElement) => one.offsetWidth - one.clientWidth), 'native scrollbar').toBe(0);

  await page.getByRole('button', { name: 'Preview' }).hover();
  await page.getByRole('tooltip').waitFor();
}
