import type { Page } from 'playwright';
import { beforeAll, expect, test } from 'vitest';
import { createApp, css, expectStyledButton, lightness, pageOpener, publish, serveWith, snippet } from './app.ts';
import { workControls } from './controls.ts';
import { workReports } from './reports.ts';
import { startServer } from './server.ts';

const open = pageOpener();
const app = createApp('react-19', 'next', {
  'app/layout.tsx': snippet('getting-started', 'RootLayout'),
  'app/messages.ts': snippet('languages', 'app/messages.ts'),
});
const listen = '--hostname 127.0.0.1 --port 0';
let site: string;

beforeAll(async () => {
  await app.run('next build');
  const server = await startServer(app.root, `next start ${listen}`);
  site = server.url;
  return server.stop;
});

/** All the scripts and all the stylesheets that a page loads. */
async function download(path: string) {
  const page = await open(site + path);
  await hydrated(page);
  const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const text = async (kind: RegExp) =>
    (await Promise.all(urls.filter((url) => kind.test(url)).map(async (url) => (await fetch(url)).text()))).join();
  return { js: await text(/\.js($|\?)/), css: await text(/\.css($|\?)/) };
}

/** Next adds its route announcer once the page has hydrated. */
const hydrated = (page: Page) => page.locator('next-route-announcer').waitFor({ state: 'attached' });

test('Server and Client Components are styled without JavaScript', async () => {
  const page = await open(site, { javaScriptEnabled: false });
  await expectStyledButton(page.getByRole('button', { name: 'Publish' }));
  expect(await css(page.getByText('Draft'), 'font-size')).toBe('12px');
  await page.goto(`${site}/client`);
  await expectStyledButton(page.getByRole('button', { name: 'Preview' }));
  await page.goto(`${site}/static`);
  await expectStyledButton(page.getByRole('link', { name: 'New invoice' }));
});

test.each(['light', 'dark'] as const)('next-themes gives the %s scheme before any bundle runs', async (colorScheme) => {
  const page = await open('about:blank', { colorScheme });
  await page.route(/\.js($|\?)/, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await page.goto(`${site}/static`);
  expect(Math.round(await lightness(page.locator('[data-slot="card-root"]')))).toBe(colorScheme === 'dark' ? 0 : 1);
});

test("parts work from both kinds of component, and across Next's link", async () => {
  const page = await open(site);
  await hydrated(page);
  await publish(page);
  await page.evaluate('window.samePage = true');
  await page.getByRole('link', { name: 'Settings' }).click();
  await page.waitForURL('**/client');
  await workControls(page);
  expect(await page.evaluate('window.samePage')).toBe(true);
});

test('the stateless families ship no JavaScript', async () => {
  const [empty, stateless] = [await download('/empty'), await download('/static')];
  expect(stateless.js.length).toBe(empty.js.length);
  expect(stateless.css).toContain('--pagination-');
});

test('a page gets only the CSS and JavaScript that it uses', async () => {
  const families = (text: string, pattern: (name: string) => string) =>
    ['table', 'dialog', 'menu', 'slider'].filter((name) => text.includes(pattern(name)));
  for (const [path, styles, scripts] of [
    ['/empty', [], []],
    ['/static', ['table'], []],
    ['/', ['dialog'], ['dialog']],
    ['/client', ['dialog', 'menu'], ['dialog', 'menu']],
  ] as const) {
    const { css, js } = await download(path);
    expect
      .soft(
        families(css, (name) => `var(--${name}-`),
        `CSS of ${path}`,
      )
      .toEqual(styles);
    expect
      .soft(
        families(js, (name) => `"${name}-${name === 'table' || name === 'slider' ? 'root' : 'trigger'}"`),
        `JavaScript of ${path}`,
      )
      .toEqual(scripts);
  }
});

test('a shell is right at each width before any script runs, and the data families hydrate in it', async () => {
  for (const width of [1280, 360]) {
    const still = await open(`${site}/shell`, { javaScriptEnabled: false, viewport: { width, height: 720 } });
    expect(await still.getByRole('link', { name: 'Reports' }).isVisible()).toBe(width === 1280);
  }
  const page = await open(`${site}/shell`);
  await hydrated(page);
  await workReports(page);
});

test('lacquer-ui/theming runs on the server', async () => {
  const page = await open(`${site}/theming`);
  expect(await css(page.getByRole('button', { name: 'Branded' }), 'background-color')).toBe('rgb(10, 110, 92)');
});

test('a Server Component gives a locale to Theme, and to a part that stays on the server', async () => {
  const page = await open(`${site}/german`);
  await hydrated(page);
  expect(await page.getByRole('radio', { name: '2 von 5 Sternen' }).count()).toBe(1);
  expect(await page.getByRole('link', { name: 'Seite 2' }).count()).toBe(1);
});

/** Opens `sources/next/app/url`, and returns a way to wait for its URL, Next's reading of it and its dialog. */
async function openUrlPage(search = '') {
  const page = await open(`${site}/url${search}`);
  await hydrated(page);
  const state = async () => [
    new URL(page.url()).search,
    await page.getByTestId('search').textContent(),
    await page.getByRole('dialog').count(),
  ];
  const expectState = (search: string, dialogs: number) =>
    expect.poll(state).toEqual([search, search.slice(1), dialogs]);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  /** Presses a button that has the server render again, and waits for the result. */
  async function pressAndLoad(name: string) {
    const rendered = () => page.getByTestId('rendered').textContent();
    const before = await rendered();
    await press(name);
    await expect.poll(rendered).not.toBe(before);
  }
  return { page, expectState, press, pressAndLoad };
}

test('useSearchParams follows paramName, which outlasts a refresh and a server action', async () => {
  const { page, expectState, press, pressAndLoad } = await openUrlPage();
  await page.evaluate('window.samePage = true');
  await press('Filters');
  await expectState('?filters=true', 1);
  for (const name of ['Refresh', 'Act']) {
    await pressAndLoad(name);
    await expectState('?filters=true', 1);
  }
  await page.goBack();
  await expectState('', 0);
  await page.goForward();
  await expectState('?filters=true', 1);
  await page.keyboard.press('Escape');
  await expectState('', 0);
  expect(await page.evaluate('window.samePage')).toBe(true);
});

test("a change of the parameter cancels none of Next's work from the same click", async () => {
  const { page, expectState, press, pressAndLoad } = await openUrlPage();
  for (const name of ['Refresh and close', 'Act and close']) {
    await press('Filters');
    await pressAndLoad(name);
    await expectState('', 0);
  }
  await pressAndLoad('Refresh and note');
  await expectState('?note=7', 0);
  await press('Filters');
  await press('Leave');
  await page.getByText('Nothing of Lacquer').waitFor();
  expect(page.url()).toBe(`${site}/empty`);
});

test('a parameter that is set while the page hydrates reaches Next', async () => {
  const { page, expectState, pressAndLoad } = await openUrlPage('?early=1');
  await expectState('?early=1&note=early', 0);
  await pressAndLoad('Refresh and note');
  await expectState('?early=1&note=7', 0);
  await page.goBack();
  await expectState('?early=1&note=early', 0);
});

test('the dev server styles every page, and hydrates it with no warning', async () => {
  // It asks the registry for a newer Next, so that is given as the built app, which answers 404.
  const development = await serveWith(app, `next dev ${listen}`, { npm_config_registry: site });
  for (const [path, role, name] of [
    ['/', 'button', 'Publish'],
    ['/static', 'link', 'New invoice'],
    ['/client', 'button', 'Preview'],
  ] as const) {
    const page = await open(development + path, { colorScheme: 'dark' });
    await hydrated(page);
    await expectStyledButton(page.getByRole(role, { name }));
  }
});
