import axe from 'axe-core';
import fs from 'node:fs';
import type { BrowserContext, FrameLocator, Locator } from 'playwright';
import { afterAll, afterEach, expect, inject, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { serve } from '../../scripts/serve.ts';
import { createTheme, importTheme } from '../../src/theming/index.ts';
import { encodeTheme } from '../../src/theming/link.ts';
import { createApp } from '../node/app.ts';

const browser = await launchBrowser();
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

const site = inject('storybook');
const story = (id: string) => `${site}iframe.html?viewMode=story&globals=a11y.manual:!true&id=${id}`;
const studioPage = story('theme-studio--theme-studio');
const newContext = () =>
  browser.newContext({ viewport: { width: 1440, height: 900 }, permissions: ['clipboard-read', 'clipboard-write'] });
const style = (of: Locator, name: string) =>
  of.evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), name);

async function openStudio(url = studioPage, context?: BrowserContext) {
  const page = await (context ?? (await newContext())).newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(url);
  const root: Pick<FrameLocator, 'getByRole' | 'getByLabel' | 'locator' | 'frameLocator'> = url.includes('iframe.html')
    ? page
    : page.frameLocator('#storybook-preview-iframe');
  const preview = root.frameLocator('[title=Preview]');
  const canvas = preview.locator('[data-view]');
  await canvas.waitFor();
  const button = (name: string) => root.getByRole('button', { name, exact: true });
  return {
    page,
    root,
    preview,
    canvas,
    button,
    control: (name: string) => root.getByLabel(name, { exact: true }),
    tab: (name: string) => root.getByRole('tab', { name }).click(),
    alert: () => root.locator('[data-slot=alert-root]').allTextContents().then(String),
    expectToken: (name: string, value: string) => expect.poll(() => style(canvas, name)).toBe(value),
    async show(name: string) {
      await root.getByRole('combobox', { name: 'Screen', exact: true }).click();
      await root.getByRole('option', { name, exact: true }).click();
    },
    async download(item: string) {
      await button('Download').click();
      const [file] = await Promise.all([
        page.waitForEvent('download'),
        root.getByRole('menuitem', { name: item }).click(),
      ]);
      return fs.readFileSync(await file.path(), 'utf8');
    },
  };
}

const file = (name: string, text: string, encoding: BufferEncoding = 'utf8') => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(text, encoding),
});

function tokens(primary: string, background: string, lagoon: string): string {
  const color = ($value: string) => ({ $type: 'color', $value });
  return JSON.stringify({ primary: color(primary), background: color(background), Sea: { Lagoon: color(lagoon) } });
}

const files = [
  file('light.tokens.json', tokens('#ffb300', '#fffdf7', '#0B5C75')),
  file('dark.tokens.json', `\uFEFF${tokens('#ffc94d', '#14120c', '#7fd6f0')}`, 'utf16le'),
];

/** What an element's buttons and page are painted with, and every colour token. */
const paint = (root: Element, names: string[]) => {
  const button = getComputedStyle(root.querySelector('[data-slot=button-root]')!);
  const probe = root.appendChild(document.createElement('i'));
  const colors = names.map((name) => {
    probe.style.color = `var(${name})`;
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  const { backgroundColor: page } = getComputedStyle(root);
  return {
    ...Object.fromEntries(colors),
    page,
    fill: button.backgroundColor,
    label: button.color,
    radius: button.borderRadius,
  };
};

test('a designer goes from token files to CSS that gives an app the colours that the studio showed', async () => {
  const first = await openStudio(`${site}?path=/story/theme-studio--theme-studio`);
  const { root, page, button, control, tab, expectToken } = first;

  await root.locator('[type=file]').setInputFiles(files);
  await expectToken('--color-primary', '#ffb300');
  await root.getByRole('listitem').filter({ hasText: 'Guessed: primary' }).first().waitFor();
  await tab('Left over (1)');
  await root.getByRole('combobox', { name: 'Assign Sea.Lagoon' }).click();
  await root.getByRole('combobox', { name: 'Search' }).fill('color-info');
  await root.getByRole('option').first().click();
  await expectToken('--color-info', '#0b5c75');

  await tab('Edit');
  await control('Find a variable').fill('button radius');
  await control('--button-radius').fill('13px');
  await control('Find a variable').fill('color-input');
  await control('--color-input picker').fill('#eeeeee');
  await button('Dark').click();
  await control('Find a variable').fill('color-ring');
  await control('--color-ring picker').fill('#ff99cc');
  await expectToken('--color-ring', '#ff99cc');
  await expectToken('--button-radius', '13px');

  await tab('Contrast');
  const fix = button('Fix --color-input on --color-background in light');
  await fix.click();
  await fix.waitFor({ state: 'detached' });
  if (await button('Fix all').isEnabled()) await button('Fix all').click();
  await root.getByRole('status').filter({ hasText: 'Contrast passes' }).waitFor();
  const css = await first.download('CSS');

  await page.reload();
  await expectToken('--color-info', '#0b5c75');
  expect(await style(first.canvas, '--color-ring')).not.toBe('#ff99cc');
  await button('Copy link').click();
  await root.locator('text=Link copied').first().waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.context().close();

  const second = await openStudio(link);
  await second.expectToken('--color-info', '#0b5c75');
  expect(second.page.url()).not.toContain('#theme=');
  const downloaded = await second.download('CSS');
  const read = (text: string) => importTheme([{ name: 'theme', text }]).theme;
  expect(downloaded).toBe(css);
  expect(read(await second.download('DTCG'))).toEqual(read(css));

  const app = createApp();
  app.write({
    'theme.css': downloaded,
    'index.html': '<!doctype html><div id="root"></div><script type="module" src="./main.jsx"></script>',
    'main.jsx': `import './theme.css';
      import { Button, Theme } from 'lacquer-ui';
      import { createRoot } from 'react-dom/client';
      createRoot(document.getElementById('root')).render(
        ['Light', 'Dark'].map((id) => <Theme key={id} id={id} colorScheme={id.toLowerCase()}><Button>Save</Button></Theme>),
      );`,
  });
  await app.build();
  const served = await serve(`${app.root}/dist`);
  try {
    const appPage = await second.page.context().newPage();
    await appPage.goto(served.url);
    await second.show('Button: Variants');
    const names = Object.keys(read(css).dark).filter((name) => name.startsWith('--color-'));
    const fills = [];
    for (const scheme of ['Light', 'Dark']) {
      const inApp = await appPage.locator(`#${scheme}`).evaluate(paint, names);
      await second.button(scheme).click();
      await second.preview.locator('[data-slot=button-root]').first().waitFor();
      await expect.poll(() => second.canvas.evaluate(paint, names)).toEqual(inApp);
      expect(inApp.radius).toBe('13px');
      fills.push(inApp.fill);
    }
    expect(fills[0]).not.toBe('rgb(255, 179, 0)');
    expect(fills[1]).toBe('rgb(255, 201, 77)');
  } finally {
    await served.close();
    app.remove();
  }
}, 300_000);

test('a drag is one step, tabs share theme and history, and a link can be undone after a reload', async () => {
  const { page, button, control, canvas, expectToken, alert } = await openStudio();
  const chrome = await style(button('Download'), 'background-color');
  await button('Harbor').click();
  await expectToken('--color-primary', '#0f766e');
  await control('Brand colour picker').evaluate((input) => {
    for (const color of ['#110099', '#220099', '#330099']) {
      Reflect.set(HTMLInputElement.prototype, 'value', color, input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
    }
    input.dispatchEvent(new Event('change', { bubbles: true }));
  });
  await expectToken('--color-primary', '#330099');
  await control('Brand colour picker').fill('#990033');
  await button('Undo').click();
  await expectToken('--color-primary', '#330099');
  await page.keyboard.press('ControlOrMeta+z');
  await expectToken('--color-primary', '#0f766e');
  await button('Redo').click();
  await expectToken('--color-primary', '#330099');
  expect(await style(button('Download'), 'background-color')).toBe(chrome);

  await control('Brand colour').fill('#1db954');
  await expectToken('--color-primary', '#1db954');
  await page.getByRole('switch', { name: 'Always a white label' }).click();
  await expectToken('--color-primary', createTheme({ brand: '#1db954', label: 'light' }).light['--color-primary']);
  await button('Undo').click();
  await button('Undo').click();
  await expectToken('--color-primary', '#330099');

  await control('Font').fill('Inter');
  await page.getByRole('slider', { name: 'Radius' }).press('Home');
  await expectToken('--radius-md', '0rem');
  expect(await style(canvas, 'font-family')).toMatch(/^Inter/);

  const link = `#theme=${encodeTheme({ light: { '--color-primary': '#004400' }, dark: {} })}`;
  const other = await openStudio(studioPage + link, page.context());
  await expectToken('--color-primary', '#004400');
  await other.page.reload();
  await other.button('Undo').click();
  await other.expectToken('--color-primary', '#330099');
  await expectToken('--color-primary', '#330099');

  await page.evaluate((hash) => (location.hash = hash), link.slice(0, -9));
  await expect.poll(alert).toContain('damaged or cut short');
  await expectToken('--color-primary', '#330099');
});

test('bad input is named and changes nothing; pasted and dropped text imports', async () => {
  const { page, root, button, control, expectToken, alert } = await openStudio();
  await button('Harbor').click();
  await control('Brand colour').fill('red; } body { display: none');
  await page.keyboard.press('Enter');
  await page.getByText('Not applied: brand colour takes a colour').waitFor();

  const bad = {
    'broken.json': '{ "primary": ',
    'cycle.json': '{ "a": { "$value": "{b}" }, "b": { "$value": "{a}" } }',
    'huge.css': ' '.repeat(10 * 1024 * 1024 + 1),
  };
  for (const [name, text] of Object.entries(bad)) {
    await root.locator('[type=file]').setInputFiles(file(name, text));
    await expect.poll(alert).toContain(name);
    await expectToken('--color-primary', '#0f766e');
  }

  await button('Paste text').click();
  await control('CSS or JSON').fill(':root { --primary: #550055; }');
  await button('Import text').click();
  await expectToken('--color-primary', '#550055');
  expect(await alert()).toBe('');

  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([':root { --primary: #005555; }'], 'globals.css'));
    const { body } = document.querySelector('iframe')!.contentDocument!;
    body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expectToken('--color-primary', '#005555');
});

test('an import shows its verdict and variants, and suggests tokens for empty roles', async () => {
  const { root, button, expectToken } = await openStudio();
  const brands = '[data-theme=fir] { --primary: #14532d } [data-theme=plum] { --primary: #581c87 }';
  await root.locator('[type=file]').setInputFiles(file('brands.css', brands));
  await root.getByRole('group', { name: 'Verdict' }).getByText('Readable').waitFor();
  await root.getByRole('combobox', { name: 'Variant' }).click();
  await root.getByRole('option', { name: 'plum' }).click();
  await expectToken('--color-primary', '#581c87');

  await root.locator('[type=file]').setInputFiles(file('palette.css', ':root { --fog: #fafaff; --iris: #4f46e5 }'));
  await root.getByText('No role was matched').waitFor();
  await expectToken('--color-primary', '#581c87');
  await button('Use --iris for --color-primary').click();
  await expectToken('--color-primary', '#4f46e5');
});

test('unreadable stored data is reported and kept', async () => {
  const context = await newContext();
  await context.addInitScript(() => (localStorage['lacquer-theme'] ??= '2.newer.data'));
  const { page, button, expectToken, alert } = await openStudio(studioPage, context);
  expect(await alert()).toContain('cannot be read');
  await button('Harbor').click();
  await expectToken('--color-primary', '#0f766e');
  expect(await page.evaluate(() => localStorage['lacquer-theme-unreadable'])).toBe('2.newer.data');
});

test.each([
  ['storage is full', `Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') }`],
  [
    'blocks storage',
    `Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })`,
  ],
])('the studio says that the browser %s, and goes on working', async (message, script) => {
  const context = await newContext();
  await context.addInitScript(script);
  const { button, expectToken, alert, download } = await openStudio(studioPage, context);
  await button('Harbor').click();
  await expectToken('--color-primary', '#0f766e');
  expect(await alert()).toContain(message);
  expect(await download('CSS')).toContain('#0f766e');
});

test('picking lists what really styles a part, in a popup too', async () => {
  const { page, preview, button, control, show } = await openStudio();
  const listed = () => page.getByRole('tabpanel').locator('li label').allTextContents();
  await show('Button: Variants');
  await preview.getByRole('button', { name: 'Cancel' }).click({ modifiers: ['Alt'] });
  await expect.poll(listed).toEqual(expect.arrayContaining(['--button-bg', '--color-input', '--button-bg-active']));
  expect(await listed()).not.toContain('--color-primary');

  await show('Menu: Basic');
  const popup = preview.locator('[data-slot=menu-popup]');
  await popup.waitFor();
  await button('Pick a part').click();
  await preview.getByRole('menuitem').first().click();
  await page.getByRole('heading', { name: 'menu-item' }).waitFor();
  expect(await popup.getAttribute('data-open')).toBe('');
  await button('Up to menu-viewport').click();
  await button('Up to menu-popup').click();
  await control('--menu-popup-bg picker').fill('#ffeecc');
  await expect.poll(() => style(popup, 'background-color')).toBe('rgb(255, 238, 204)');
});

test("a playground's edits join the theme, which reaches examples and stories but no controls", async () => {
  const studio = await openStudio();
  await studio.button('Harbor').click();
  const page = await studio.page.context().newPage();
  await page.goto(`${site}iframe.html?viewMode=docs&id=components-button--docs`);
  const example = page.locator('[data-view] [data-slot=button-root]').first();
  const teal = 'rgb(15, 118, 110)';
  await expect.poll(() => style(example, 'background-color')).toBe(teal);
  await page.getByLabel('--button-radius', { exact: true }).fill('17px');
  await expect.poll(() => style(example, 'border-radius')).toBe('17px');
  await studio.expectToken('--button-radius', '17px');
  expect(await style(page.getByRole('button', { name: 'Copy CSS' }), 'background-color')).not.toBe(teal);

  await page.goto(story('components-button--variants'));
  await expect.poll(() => style(example, 'background-color')).toBe(teal);
  await page.getByRole('button', { name: 'Reset to default' }).click();
  await expect.poll(() => style(example, 'border-radius')).toBe('6px');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => style(example, 'border-radius')).toBe('17px');
});

test.each(['light', 'dark'])('every panel passes axe in %s, and works by keyboard', async (scheme) => {
  const { page, root, button, expectToken } = await openStudio(studioPage.replace('!true', `!true;scheme:${scheme}`));
  await page.evaluate(axe.source);
  async function expectAccessible() {
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map((one) => one.finished)));
    const violations = await page.evaluate(`axe
      .run({ exclude: ['[data-base-ui-focus-guard]'] }, { iframes: false, resultTypes: ['violations'] })
      .then(({ violations }) => violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ': ' + node.html)))`);
    expect(violations).toEqual([]);
  }
  async function tabTo(target: Locator, key = 'Tab') {
    for (let presses = 0; !(await target.evaluate((one) => one === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(40);
      await page.keyboard.press(key);
    }
  }
  async function nextPanel() {
    await tabTo(page.getByRole('tab', { selected: true }).first(), 'Shift+Tab');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
  }

  await tabTo(button('Terminal'));
  await page.keyboard.press('Enter');
  await expectToken('--radius-md', '0px');
  await expectAccessible();

  await nextPanel();
  await root.locator('[type=file]').setInputFiles(files);
  await tabTo(page.getByRole('tab', { name: 'Matched' }));
  await expectAccessible();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('Enter');
  await tabTo(root.getByRole('combobox', { name: 'Assign Sea.Lagoon' }));
  await page.keyboard.press('Enter');
  await page.locator('[aria-label=Search]:focus').waitFor();
  await page.keyboard.type('color-info');
  await expectAccessible();
  await page.keyboard.press('Enter');
  await expectToken('--color-info', scheme === 'light' ? '#0b5c75' : '#7fd6f0');

  await nextPanel();
  await tabTo(root.getByRole('combobox', { name: 'Parts on screen' }));
  await page.keyboard.press('Enter');
  await page.locator('[aria-label=Search]:focus').waitFor();
  await page.keyboard.type('theme-root');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: 'theme-root' }).waitFor();
  await expectAccessible();

  await nextPanel();
  await expectAccessible();
  await tabTo(button('Fix all'));
  await page.keyboard.press('Enter');
  await page.getByText('Everything is readable').waitFor();
});
