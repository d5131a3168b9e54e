import type { Locator } from 'playwright';

/** Opens a swatch, enters each colour in its popup without leaving the field, and closes it. */
export async function pickColor(labelled: Locator, ...colors: string[]) {
  // The open popup and its field have the same label.
  const swatch = labelled.first();
  const field = swatch.locator('xpath=ancestor::html').locator('[data-slot=color-picker-input]');
  await swatch.click();
  for (const color of colors) await field.fill(color);
  await swatch.press('Enter');
  await field.waitFor({ state: 'detached' });
}
