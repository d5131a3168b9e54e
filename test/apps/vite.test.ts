import { expect, test } from 'vitest';
import { listFiles, read } from '../../scripts/paths.ts';
import { buildAndServe, createApp, css, lightness, pageOpener, publish, serveWith, snippet } from './app.ts';
import { workControls } from './controls.ts';

const open = pageOpener();
const stylesOf = (folder: string) =>
  listFiles(folder, /\.css$/)
    .map(read)
    .join();

const versions = [
  ['Vite 7 and React 18', 'react-18'],
  ['Vite 8 and React 19', 'react-19'],
] as const;

test.each(versions)('the dev server styles the first example, on %s', async (_name, install) => {
  await publish(await open(await serveWith(createApp(install, 'vite'), 'vite --force --host 127.0.0.1')));
});

test.each(versions)('the first example builds on %s, with only its own CSS', async (_name, install) => {
  const app = createApp(install, 'vite');
  const page = await open(await buildAndServe(app));
  await publish(page);
  expect(stylesOf(`${app.root}/dist`)).not.toMatch(/--(menu|tooltip|input)-/);

  expect(await lightness(page.locator('body'))).toBeGreaterThan(0.9);
  await page.evaluate(() => document.documentElement.classList.add('dark'));
  expect(await lightness(page.locator('body'))).toBeLessThan(0.2);
});

test('a server build renders as it is, and sees the CSS once it bundles Lacquer', async () => {
  const app = createApp('react-19', 'ssr', { 'bundled.config.js': snippet('getting-started', 'noExternal') });
  await app.run('vite build --ssr server.tsx --outDir external');
  await app.run('vite build --ssr server.tsx --outDir bundled --config bundled.config.js');
  for (const folder of ['external', 'bundled']) {
    expect(await app.run(`node ${folder}/server.js`)).toMatch(/--color-primary.*class="lq lq-/s);
  }
  expect(stylesOf(`${app.root}/external`)).toBe('');
  expect(stylesOf(`${app.root}/bundled`)).toContain('--dialog-');
});

test('a strict Content-Security-Policy blocks nothing, with a nonce or without style elements', async () => {
  const url = await buildAndServe(createApp('react-19', 'csp'));
  for (const query of ['?nonce=abc123', '']) {
    const page = await open(url + query);
    await workControls(page);
    expect(await css(page.getByRole('tooltip'), 'border-radius')).toBe('11px');
    expect((await page.locator('style').count()) > 0).toBe(query !== '');
  }
});

test('an app in a shadow root is styled, and keeps its popups there', async () => {
  const app = createApp('react-19', 'shadow-root', { 'mount.tsx': snippet('getting-started', 'attachShadow') });
  const page = await open(await buildAndServe(app));
  await workControls(page);
  expect(await page.evaluate(() => document.querySelectorAll('[data-slot]').length)).toBe(0);
});
