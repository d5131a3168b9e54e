import { afterAll, afterEach, expect, inject, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { watchFailures } from './failures.ts';
import { pickColor } from './colors.ts';

const browser = await launchBrowser();
afterAll(() => browser.close());
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));

/** The window is what Storybook leaves of one 1024px wide. */
async function openDocs(family: string, slot: string, globals = '') {
  const viewport = { width: 724, height: 728 };
  const page = await browser.newPage({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  const failures = watchFailures(page);
  await page.goto(
    `${inject('storybook')}iframe.html?viewMode=docs&id=components-${family.replace('-', '')}--docs&globals=a11y.manual:!true;${globals}`,
  );
  const playground = page.locator('section[aria-label=Playground]');
  const settled = () => playground.locator('[aria-label=Previews][aria-busy=false]').waitFor();
  await settled();
  const find = (name: string, scheme = 'Light') =>
    page.frameLocator(`[title="${scheme} preview"]`).locator(`[data-slot=${name}]`).first();
  const part = find(slot);
  const style = (name, of = part) =>
    of.evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), name);
  const control = (name) => playground.locator(`[aria-label="${name}"]`);
  const switcher = (name) => playground.getByRole('combobox', { name, exact: true });
  return { page, playground, part, find, style, control, switcher, settled, failures };
}

/** Collects the duration, in seconds, of each transition that a part finishes from now on. */
const transitionsEnded = (part) =>
  part.evaluateHandle((one) => {
    const seen: number[] = [];
    one.addEventListener('transitionend', ({ elapsedTime }) => seen.push(elapsedTime));
    return seen;
  });

const red = 'rgb(255, 0, 0)';

test('a designer tunes an open dialog in each scheme, sees its width, and copies CSS that does the same', async () => {
  const { page, playground, part, find, style, control, failures } = await openDocs('dialog', 'dialog-popup');
  const [stage, panel] = await Promise.all(
    [control('Previews'), control('Find a variable')].map((one) => one.boundingBox()),
  );
  expect(stage.y).toBeLessThan(400);
  expect(panel.x).toBeGreaterThan(stage.x + stage.width);

  const dark = find('dialog-popup', 'Dark');
  const background = await style('background-color', dark);
  await pickColor(control('--dialog-bg light picker'), '#ff0000');
  expect(Number(await control('--dialog-radius amount').inputValue())).toBeGreaterThan(0);
  await control('--dialog-radius unit').selectOption('rem');
  await control('--dialog-radius amount').click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('1.5');
  await control('--dialog-color dark token').focus();
  await control('--dialog-color dark token').selectOption('--color-primary');
  await expect.poll(() => style('background-color')).toBe(red);
  expect(await style('background-color', dark)).toBe(background);
  expect(await style('border-top-left-radius', dark)).toBe('24px');

  await control('--dialog-width').fill('700');
  await expect.poll(() => style('width')).toBe('700px');

  const ended = await transitionsEnded(part);
  await control('--dialog-transition').fill('300');
  await expect.poll(() => ended.jsonValue()).toContain(0.3);

  await playground.getByRole('button', { name: 'Copy CSS' }).click();
  const app = await browser.newPage();
  const css = await page.evaluate(() => navigator.clipboard.readText());
  await app.setContent(
    `<style>${css} p { background: var(--dialog-bg, blue) }</style><p></p><p data-theme="dark"></p>`,
  );
  expect(await app.locator('p').evaluateAll((all) => all.map((one) => getComputedStyle(one).backgroundColor))).toEqual([
    red,
    'rgb(0, 0, 255)',
  ]);
  await app.close();

  await control('Reset --dialog-bg').click();
  await expect.poll(() => style('background-color')).not.toBe(red);
  await playground.getByRole('button', { name: 'Reset all' }).click();
  await expect.poll(() => style('border-top-left-radius')).not.toBe('24px');
  expect(await part.getAttribute('data-open')).toBe('');
  expect(failures).toEqual([]);
});

test('a button takes bare numbers, layers of shadow and colours, and its contrast is flagged', async () => {
  const { playground, style, control, switcher, part } = await openDocs('button', 'button-root');
  await control('--button-radius').fill('17');
  await expect.poll(() => style('border-top-left-radius')).toBe('17px');
  expect(await style('border-top-left-radius', playground.getByRole('button', { name: 'Copy CSS' }))).toBe('6px');

  for (const text of ['red } body { display: none', 'rgb(1 2 3', '12px']) {
    await control('--button-bg light').fill(text);
    expect(await playground.getByRole('alert').textContent()).toContain('Enter a colour');
    expect(await playground.locator('pre').textContent()).not.toContain('--button-bg');
  }

  // A picker starts at the colour in force, through another variable's formula too.
  await control('--button-bg light').fill('#006600');
  await expect
    .poll(() => control('--button-bg-hover light picker').getAttribute('title'))
    .toMatch(/^#[01].[4-8].[01].$/);

  await control('--button-color light').fill('white');
  await control('--button-color dark').fill('white');
  await control('--button-bg dark').fill('#ffee88');
  const row = playground.locator('li:has([aria-label="--button-bg dark"])');
  await expect
    .poll(() => row.locator('[data-contrast=dark]').first().innerText())
    .toMatch(/1\.1:1 under --button-color.*4\.5:1/);
  expect(await row.locator('[data-contrast=light]').count()).toBe(0);

  await control('--button-shadow light').fill('0 1px 2px red');
  await control('--button-shadow light layers').click();
  await control('--button-shadow light layer 1 Blur').fill('20');
  await playground.getByRole('button', { name: 'Add layer' }).click();
  await control('--button-shadow light layer 2 Opacity').fill('40');
  await expect.poll(() => style('box-shadow')).toBe(`${red} 0px 1px 20px 0px, rgba(0, 0, 0, 0.4) 0px 4px 12px 0px`);

  await control('--button-bg-hover light').fill('red');
  await expect.poll(() => style('background-color')).toBe(red);
  expect(await switcher('State').inputValue()).toBe('Hover');
  await control('--button-disabled-opacity').fill('0.2');
  await expect.poll(() => style('opacity')).toBe('0.2');

  await switcher('Variant').selectOption('outline');
  await switcher('Size').selectOption('lg');
  await expect.poll(() => part.getAttribute('data-size')).toBe('lg');
  expect(await part.getAttribute('data-variant')).toBe('outline');
});

test("a scrollbar's variable shows the scrollbar, a fade's finds its example, and a duration plays", async () => {
  const { playground, part, style, control, switcher, settled } = await openDocs(
    'scroll-area',
    'scroll-area-vertical-scrollbar',
  );
  expect(await style('opacity')).toBe('0');
  await control('--scroll-area-thumb-bg light').fill('red');
  await expect.poll(() => style('opacity')).toBe('1');
  expect(await switcher('State').inputValue()).toBe('Scrolling');

  await control('--scroll-area-fade-size').focus();
  await expect.poll(() => switcher('Example').inputValue()).toContain('fade');

  await control('--scroll-area-transition').fill('400');
  await settled();
  await expect
    .poll(() => part.evaluate((one) => [getComputedStyle(one).opacity, one.getAnimations()]))
    .toEqual(['0', []]);
  const ended = await transitionsEnded(part);
  await playground.getByRole('button', { name: 'Replay motion' }).click();
  await expect.poll(() => ended.jsonValue()).toContain(0.4);
});

test.each(['select', 'menu'])('the open %s leaves the page and the focus alone, until it is used', async (family) => {
  const { page, part, find, switcher, settled } = await openDocs(family, `${family}-popup`);
  await part.waitFor();
  expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([0, 'BODY']);

  await switcher('Example').focus();
  const top = await page.evaluate(() => scrollY);
  await switcher('Example').selectOption({ label: 'Basic' });
  await settled();
  await part.waitFor();
  expect(await page.evaluate(() => [scrollY, document.activeElement.tagName])).toEqual([top, 'SELECT']);

  const item = find(`${family}-item`);
  await item.click();
  await expect.poll(() => find(`${family}-trigger`).evaluate((one) => one.matches(':focus'))).toBe(true);
});

test("an input is held invalid, in the toolbar's direction and density", async () => {
  const { find, style, control } = await openDocs('input', 'input-root', 'scheme:dark;direction:rtl;density:compact');
  const dark = find('input-root', 'Dark');
  const look = (of?) => Promise.all(['color-scheme', 'direction', 'height'].map((name) => style(name, of)));
  expect([await look(), await look(dark)]).toEqual([
    ['light', 'rtl', '32px'],
    ['dark', 'rtl', '32px'],
  ]);
  await control('--input-border-color-invalid dark').fill('red');
  await expect.poll(() => style('border-top-color', dark)).toBe(red);
});
