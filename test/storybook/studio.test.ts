import axe from 'axe-core';
import { formatHex } from 'culori';
import fs from 'node:fs';
import type { BrowserContext, FrameLocator, Locator } from 'playwright';
import { afterAll, afterEach, expect, inject, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { fromRoot } from '../../scripts/paths.ts';
import { serve } from '../../scripts/serve.ts';
import { createTheme, importTheme } from '../../src/theming/index.ts';
import { decodeTheme, encodeTheme } from '../../src/theming/link.ts';
import { createApp } from '../node/app.ts';
import { pickColor } from './colors.ts';

const browser = await launchBrowser();
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

const site = inject('storybook');
const story = (id: string) => `${site}iframe.html?viewMode=story&globals=a11y.manual:!true&id=${id}`;
const studioPage = story('theme-studio--theme-studio');
const newContext = (viewport = { width: 1440, height: 900 }) =>
  browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
const style = (of: Locator, name: string) =>
  of.evaluate((element, property) => getComputedStyle(element).getPropertyValue(property), name);

async function openStudio(url = studioPage, context?: BrowserContext) {
  const page = await (context ?? (await newContext())).newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(url);
  const root: Pick<FrameLocator, 'getByRole' | 'getByLabel' | 'getByText' | 'locator' | 'frameLocator'> = url.includes(
    'iframe.html',
  )
    ? page
    : page.frameLocator('#storybook-preview-iframe');
  const preview = root.frameLocator('[title=Preview]');
  const canvas = preview.locator('[data-view]');
  await canvas.waitFor();
  const button = (name: string) => root.getByRole('button', { name, exact: true });
  async function choose(label: string, name: string) {
    await root.getByRole('combobox', { name: label, exact: true }).click();
    await root.getByRole('option', { name, exact: true }).click();
  }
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
    choose,
    show: (name: string) => choose('Screen', name),
    stored: async () => decodeTheme(await page.evaluate(() => localStorage['lacquer-theme'])),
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
  await pickColor(control('--color-input picker'), '#eeeeee');
  await button('Dark').click();
  await control('Find a variable').fill('color-ring');
  await pickColor(control('--color-ring picker'), '#ff99cc');
  await expectToken('--color-ring', '#ff99cc');
  await expectToken('--button-radius', '13px');

  await tab('Contrast');
  const fix = button('Fix --color-input on --color-background in light');
  await fix.click();
  await fix.waitFor({ state: 'detached' });
  if (await button('Fix all').isEnabled()) {
    await button('Fix all').click();
    await root.getByRole('button', { name: /^Apply/ }).click();
  }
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
    expect(fills[0]).toBe('rgb(255, 179, 0)');
    expect(fills[1]).toBe('rgb(255, 201, 77)');
  } finally {
    await served.close();
    app.remove();
  }
}, 300_000);

/** The typefaces that an element's page has loaded. */
const loadedFonts = ({ ownerDocument }: Element) => [
  ...new Set(
    [...ownerDocument.fonts].filter((one) => one.status === 'loaded').map((one) => one.family.replaceAll('"', '')),
  ),
];

const lookOf = (element: Element) => {
  const { color, backgroundColor, borderColor, borderRadius, fontFamily } = getComputedStyle(element);
  return { color, backgroundColor, borderColor, borderRadius, fontFamily };
};

test.each([
  [1024, 768],
  [1440, 900],
])('at %ipx a brand, a heading font and one restyled button reach an app through a link', async (width, height) => {
  const studio = await openStudio(
    `${site}?path=/story/theme-studio--theme-studio`,
    await newContext({ width, height }),
  );
  const { page, root, preview, canvas, button, control, tab, show } = studio;
  await expect.poll(() => canvas.evaluate(() => innerHeight)).toBeGreaterThan(500);
  expect(await canvas.evaluate(() => innerWidth)).toBeGreaterThan(640);

  await control('Brand colour').fill('#0f766e');
  expect(await canvas.evaluate(loadedFonts)).toEqual([]);
  await button('Choose the heading font').click();
  await root.getByRole('menuitemradio', { name: 'Lora' }).click();
  await expect.poll(() => canvas.evaluate(loadedFonts)).toEqual(['Lora Variable']);
  const headingFont = await style(preview.getByRole('heading').first(), 'font-family');
  expect(headingFont).toMatch(/^"Lora Variable"/);

  await show('Button: Variants');
  const variants = ['default', 'secondary', 'outline', 'ghost'];
  const looks = (within: Locator) =>
    Promise.all(variants.map((one) => within.locator(`[data-variant=${one}]`).first().evaluate(lookOf)));
  const outline = canvas.locator('[data-variant=outline]');
  await outline.click({ modifiers: ['Alt'] });
  await page.mouse.move(0, 0);
  const before = await looks(canvas);
  await control('--button-outline-bg').fill('#fff7e0');
  await control('--button-outline-color').fill('#ffb300');
  await expect.poll(() => style(outline, 'color')).toBe('rgb(255, 179, 0)');
  expect((await looks(canvas)).toSpliced(2, 1)).toEqual(before.toSpliced(2, 1));

  await button('Fix all').click();
  const fix = root.getByRole('dialog').getByRole('listitem').filter({ hasText: 'button-outline-color' });
  expect(await fix.getByRole('figure', { name: 'Before' }).textContent()).toContain('#ffb300');
  const promised = await fix.getByRole('figure', { name: 'After' }).locator('code').textContent();
  await root.getByRole('button', { name: /^Apply/ }).click();
  await root.getByRole('status').filter({ hasText: 'Contrast passes' }).waitFor();
  expect(formatHex((await studio.stored()).light['--button-outline-color'])).toBe(promised);
  await tab('Changes');
  await button('Copy link').click();
  await root.getByText('Link copied').first().waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const app = createApp();
  try {
    const fonts = 'node_modules/@fontsource-variable';
    fs.symlinkSync(fromRoot(fonts), `${app.root}/${fonts}`, 'junction');
    app.node('node_modules/lacquer-ui/dist/cli/index.js', 'import', link, '--out', 'theme.css');
    const written = fs.readFileSync(`${app.root}/theme.css`, 'utf8');
    expect(written.split('\n').sort()).toEqual((await studio.download('CSS')).split('\n').sort());
    app.write({
      'index.html': '<!doctype html><div id="root"></div><script type="module" src="./main.jsx"></script>',
      'main.jsx': `import './theme.css';
        import { Button, Heading } from 'lacquer-ui';
        import { createRoot } from 'react-dom/client';
        createRoot(document.getElementById('root')).render([
          <Heading key="title" level={1}>Settings</Heading>,
          ${JSON.stringify(variants)}.map((one) => <Button key={one} variant={one}>Save</Button>),
        ]);`,
    });
    await app.build();
    const served = await serve(`${app.root}/dist`);
    onTestFinished(served.close);
    const appPage = await page.context().newPage();
    await appPage.goto(served.url);
    const body = appPage.locator('body');
    await expect.poll(() => body.evaluate(loadedFonts)).toEqual(['Lora Variable']);
    expect(await style(body.locator('h1'), 'font-family')).toBe(headingFont);
    expect(await looks(body)).toEqual(await looks(canvas));
  } finally {
    app.remove();
  }
});

test("on a link's theme a control keeps the rest, a shuffle keeps what is locked, and a fix or a change can be refused", async () => {
  const linked = createTheme({ brand: '#9a3412', success: '#0d9488' });
  const { root, button, control, choose, tab, stored } = await openStudio(`${studioPage}#theme=${encodeTheme(linked)}`);
  const light = async () => (await stored()).light;

  await choose('Neutral', 'Slate');
  const slate = await light();
  expect(slate['--color-muted']).not.toBe(linked.light['--color-muted']);
  expect(slate).toMatchObject({ '--color-primary': '#9a3412', '--color-success': '#0d9488' });
  await control('Light page').fill('#f5ecd9');
  await control('Secondary').fill('#f59e0b');
  await root.getByRole('slider', { name: 'Scaling' }).press('ArrowRight');
  const tuned = await light();
  expect(tuned).toMatchObject({ '--color-background': '#f5ecd9', '--color-secondary': '#f59e0b', '--scaling': '1.05' });

  await button('Lock brand colour').click();
  await button('Lock font').click();
  await button('Shuffle').click();
  const shuffled = await light();
  for (const name of ['--color-primary', '--font-sans', '--color-secondary']) expect(shuffled[name]).toBe(tuned[name]);
  for (const name of ['--font-heading', '--radius-md', '--size-md']) expect(shuffled[name]).not.toBe(tuned[name]);
  await button('Undo').click();
  expect(await light()).toEqual(tuned);

  await tab('Edit');
  for (const name of ['--color-input', '--color-ring']) {
    await control('Find a variable').fill(name);
    // The list follows the search a moment later.
    await control('--color-background').waitFor({ state: 'detached' });
    await control(name).fill('#eeeeee');
    await expect.poll(async () => (await light())[name]).toBe('#eeeeee');
  }
  await button('Fix all').click();
  await root.getByText('Every pair will pass').waitFor();
  await root.getByRole('checkbox', { name: 'Change --color-ring in light' }).click();
  await root.getByText('will still fail').waitFor();
  await root.getByRole('button', { name: /^Apply/ }).click();
  const { '--color-ring': ring, ...rest } = await light();
  expect(ring).toBe('#eeeeee');
  expect(rest['--color-input']).not.toBe('#eeeeee');

  await tab('Changes');
  await button('Reset --color-ring').click();
  await button('Reset --color-ring').waitFor({ state: 'detached' });
  expect(await light()).toEqual(rest);
});

test('a font file shows, outlasts a reload and is in the download; a damaged one is named', async () => {
  const { page, root, canvas, control, alert, download } = await openStudio();
  const font = fs.readFileSync(fromRoot('node_modules/@fontsource-variable/lora/files/lora-latin-wght-normal.woff2'));
  const drop = (name: string, bytes: Buffer) =>
    page.evaluate(
      (sent) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(sent.bytes)], sent.name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      { name, bytes: [...bytes] },
    );

  await drop('cut.woff2', font.subarray(0, 500));
  await expect.poll(alert).toContain('cut.woff2');
  await control('Font').fill('Acme Serif');
  await page.keyboard.press('Enter');
  await root.getByText('This device lacks the font').waitFor();
  await control('Font').fill('');

  await drop('AcmeSerif-SemiBold.woff2', font);
  await expect.poll(() => canvas.evaluate(loadedFonts)).toEqual(['Acme Serif']);
  await page.reload();
  await expect.poll(() => canvas.evaluate(loadedFonts)).toEqual(['Acme Serif']);
  const css = await download('CSS');
  expect(css).toContain(`'Acme Serif';\n  src: url("./AcmeSerif-SemiBold.woff2");\n  font-weight: 600;`);
  expect(importTheme([{ name: 'theme.css', text: css }]).theme.dark).toEqual({
    '--font-sans': "'Acme Serif', system-ui, sans-serif",
  });
});

test('the sheet shows every family, and an edit reaches its open popups', async () => {
  const { page, root, preview, button, show } = await openStudio();
  const errors: string[] = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  await show('Whole kit');
  const { entries } = await (await fetch(`${site}index.json`)).json();
  const titles = Object.values<{ type: string; title: string }>(entries)
    .filter(({ type }) => type === 'story')
    .map(({ title }) => title.split('/'));
  const families = new Set(titles.filter(([group]) => group === 'Components').map(([, name]) => name));
  const tiles = preview.locator('[aria-label=Families] > li');
  await expect.poll(() => tiles.locator('> h2').allTextContents()).toEqual([...families]);

  const popup = preview.frameLocator('[title=AlertDialog]').locator('[data-slot=alert-dialog-popup]');
  await popup.waitFor();
  await root.getByRole('slider', { name: 'Radius' }).press('Home');
  await expect.poll(() => style(popup, 'border-radius')).toBe('0px');
  const pale = await style(popup, 'background-color');
  await button('Dark').click();
  await expect.poll(() => style(popup, 'background-color')).not.toBe(pale);

  expect(await tiles.last().getAttribute('aria-busy')).toBe('true');
  await tiles.last().evaluate((tile) => scrollBy(0, tile.getBoundingClientRect().top));
  await tiles.last().locator('[data-slot], iframe').first().waitFor({ state: 'attached' });
  expect(errors).toEqual([]);
});

test('a drag is one step, tabs share theme and history, and a link can be undone after a reload', async () => {
  const { page, button, control, canvas, expectToken, alert } = await openStudio();
  const chrome = await style(button('Download'), 'background-color');
  await button('Harbor').click();
  await expectToken('--color-primary', '#0f766e');
  await pickColor(control('Brand colour picker'), '#110099', '#220099', '#330099');
  await expectToken('--color-primary', '#330099');
  await pickColor(control('Brand colour picker'), '#990033');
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
  expect(await style(canvas, 'font-family')).toMatch(/^"Inter Variable"/);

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

test("a sample screen's link shows the other screen in the preview", async () => {
  const { page, preview, show } = await openStudio();
  await show('Dashboard');
  await preview.getByRole('link', { name: 'Settings' }).click();
  await preview.locator('[data-slot=sidebar-item][data-active]', { hasText: 'Settings' }).waitFor();
  expect(await page.getByRole('combobox', { name: 'Screen', exact: true }).textContent()).toBe('Settings');
  expect(new URL(page.url()).searchParams.get('id')).toBe('theme-studio--theme-studio');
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
  await pickColor(control('--menu-popup-bg picker'), '#ffeecc');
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
  await page.getByRole('dialog', { name: 'Review the fixes' }).waitFor();
  await expectAccessible();
  await tabTo(page.getByRole('button', { name: /^Apply/ }));
  await page.keyboard.press('Enter');
  await page.getByText('Everything is readable').waitFor();
  await page.getByRole('dialog', { name: 'Review the fixes' }).waitFor({ state: 'detached' });

  await nextPanel();
  await page.getByRole('heading', { name: 'Differences from the default' }).waitFor();
  await expectAccessible();
});
