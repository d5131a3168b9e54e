import { afterAll, expect, inject, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';

const browser = await launchBrowser();
afterAll(() => browser.close());

async function openDocs(family: string, slot: string, globals = '') {
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'] });
  await page.goto(`${inject('storybook')}iframe.html?viewMode=docs&id=components-${family}--docs&globals=${globals}`);
  const playground = page.getByRole('region', { name: 'Playground' });
  const part = page.frameLocator('[title=Preview]').locator(`[data-slot=${slot}]`).first();
  await part.waitFor();
  const style = (name, of = part) =>
    of.evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), name);
  return { page, playground, part, style, control: (name) => playground.getByLabel(name, { exact: true }) };
}

test.each(['tooltip', 'dialog'])('a designer tunes an open %s and copies what changed', async (family) => {
  const { page, playground, part, style, control } = await openDocs(family, `${family}-popup`);
  const background = await style('background-color');

  await control(`--${family}-bg picker`).fill('#ff0000');
  await control(`--${family}-radius amount`).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('1.5');
  await control(`--${family}-color token`).selectOption('--color-primary');
  await expect.poll(() => style('background-color')).toBe('rgb(255, 0, 0)');
  expect(await style('border-top-left-radius')).toBe('24px');
  expect(await part.getAttribute('data-open')).toBe('');

  await control(`Reset --${family}-bg`).click();
  await expect.poll(() => style('background-color')).toBe(background);
  await playground.getByRole('button', { name: 'Copy CSS' }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `:root {\n  --${family}-color: var(--color-primary);\n  --${family}-radius: 1.5rem;\n}\n`,
  );

  await playground.getByRole('button', { name: 'Reset all' }).click();
  await expect.poll(() => style('border-top-left-radius')).not.toBe('24px');
});

test('edits leave the controls alone, and text that is no value is refused', async () => {
  const { playground, style, control } = await openDocs('button', 'button-root');
  await control('--button-radius').fill('17px');
  await expect.poll(() => style('border-top-left-radius')).toBe('17px');
  expect(await style('border-top-left-radius', playground.getByRole('button', { name: 'Copy CSS' }))).toBe('6px');

  for (const text of ['red } body { display: none', 'rgb(1 2 3', '12px']) {
    await control('--button-bg').fill(text);
    expect(await playground.getByRole('alert').textContent()).toContain('Enter a colour');
    expect(await playground.locator('pre').textContent()).not.toContain('--button-bg');
  }
});

test("a picker starts at the colour in force, through another variable's formula too", async () => {
  const { page, playground, control } = await openDocs('button', 'button-root');
  await expect.poll(() => page.locator('[title=Preview]').getAttribute('aria-busy')).toBe('false');
  expect(await playground.locator('[data-slot=spinner-root]').count()).toBe(0);
  await control('--button-bg').fill('#006600');
  await expect.poll(() => control('--button-bg-hover picker').inputValue()).toMatch(/^#[01].[4-8].[01].$/);
});

test("the preview follows the toolbar's scheme, direction and density", async () => {
  const { style } = await openDocs('button', 'button-root', 'scheme:dark;direction:rtl;density:compact');
  await expect
    .poll(() => Promise.all(['color-scheme', 'direction', 'height'].map((name) => style(name))))
    .toEqual(['dark', 'rtl', '32px']);
});
