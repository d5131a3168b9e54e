import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import type { Page } from 'playwright';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { createApp, css, expectStyledButton, lightness, pageOpener, publish, snippet } from './app.ts';
import { workControls } from './controls.ts';
import { shellEnv } from './run.ts';

const open = pageOpener();
const app = createApp('react-19', 'next', { 'app/layout.tsx': snippet('getting-started', 'RootLayout') });
const servers: ChildProcess[] = [];
let site: string;

/** Builds and starts the app. Returns its address. */
async function start(env = {}): Promise<string> {
  await app.run('next build', env);
  const args = ['../node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, args, { cwd: app.root, env: { ...shellEnv, ...env } });
  servers.push(server);
  let output = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (chunk) => (output += chunk));
  await vi.waitFor(() => expect(output).toContain('Ready'), { timeout: 60_000 });
  return output.match(/http:\/\/127\.0\.0\.1:\d+/)![0];
}

beforeAll(async () => void (site = await start()));
afterAll(() => Promise.all(servers.map((server) => server.kill() && once(server, 'exit'))));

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

test('lacquer-ui/theming runs on the server', async () => {
  const page = await open(`${site}/theming`);
  expect(await css(page.getByRole('button', { name: 'Branded' }), 'background-color')).toBe('rgb(10, 110, 92)');
});

test("React's development build hydrates every page with no warning", async () => {
  const development = await start({ NODE_ENV: 'development' });
  for (const path of ['/', '/static', '/client'])
    await hydrated(await open(development + path, { colorScheme: 'dark' }));
});
