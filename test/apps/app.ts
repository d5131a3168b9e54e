import fs from 'node:fs';
import path from 'node:path';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright';
import { afterAll, beforeAll, expect, inject, onTestFinished } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { fromRoot, read } from '../../scripts/paths.ts';
import { serve } from '../../scripts/serve.ts';
import type { Install } from './install.ts';
import { run } from './run.ts';
import { startServer } from './server.ts';

/** The code block of a docs page that holds `text`. The apps are built from these, so the docs stay true. */
export function snippet(page: string, text: string): string {
  const blocks = [...read(`docs/${page}.md`).matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
  const block = blocks.find((code) => code.includes(text));
  if (!block) throw new Error(`docs/${page}.md has no code block with "${text}".`);
  return block;
}

/** Copies `sources/common` and then `sources/<name>` into an install, and adds `files`. */
export function createApp(install: Install, name: string, files: Record<string, string> = {}) {
  const root = path.join(inject('apps'), install, name);
  fs.rmSync(root, { recursive: true, force: true });
  for (const folder of ['common', name]) fs.cpSync(fromRoot('test/apps/sources', folder), root, { recursive: true });
  const fromDocs = {
    'App.tsx': snippet('getting-started', 'function App'),
    'page.css': snippet('getting-started', 'body {'),
  };
  for (const [file, text] of Object.entries({ ...fromDocs, ...files })) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
  return { root, run: (command: string, env = {}) => run(root, `npx --no -- ${command}`, env) };
}

export type App = ReturnType<typeof createApp>;

/** Builds with Vite, which must not warn, and serves the result until the test ends. */
export async function buildAndServe(app: App, env = {}): Promise<string> {
  expect(await app.run('vite build --logLevel warn', env)).toBe('');
  const site = await serve(path.join(app.root, 'dist'));
  onTestFinished(site.close);
  return site.url;
}

/** Runs one of the app's servers until the test ends. Returns its address. */
export async function serveWith(app: App, command: string, env = {}): Promise<string> {
  const server = await startServer(app.root, command, env);
  onTestFinished(server.stop);
  return server.url;
}

/** Gives a file's tests a browser. A page that warns, throws or fails to load something fails its test. */
export function pageOpener() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  return async (url: string, options: BrowserContextOptions = {}): Promise<Page> => {
    const page = await browser.newPage({ reducedMotion: 'reduce', ...options });
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(String(error)));
    page.on('console', (message) => {
      const isProblem = ['warning', 'error'].includes(message.type());
      if (isProblem && !message.location().url.endsWith('favicon.ico')) problems.push(message.text());
    });
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    await page.goto(url);
    return page;
  };
}

export const css = (target: Locator, property: string): Promise<string> =>
  target.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);

/** The lightness of an element's background, from 0 to 1, as painted. */
export const lightness = (target: Locator): Promise<number> =>
  target.evaluate((element) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d')!;
    canvas.fillStyle = 'gray';
    canvas.fillRect(0, 0, 1, 1);
    canvas.fillStyle = getComputedStyle(element).backgroundColor;
    canvas.fillRect(0, 0, 1, 1);
    return canvas.getImageData(0, 0, 1, 1).data[1] / 255;
  });

export async function expectStyledButton(button: Locator) {
  const properties = ['height', 'padding-left', 'border-radius', 'font-size'];
  expect(await Promise.all(properties.map((name) => css(button, name)))).toEqual(['36px', '16px', '6px', '14px']);
}

/** Uses the app from the docs as a person would. */
export async function publish(page: Page) {
  const trigger = page.getByRole('button', { name: 'Publish' });
  const dialog = page.getByRole('dialog', { name: 'Publish changes?' });
  await expectStyledButton(trigger);
  await trigger.click();
  expect(await css(dialog, 'box-shadow')).not.toBe('none');
  await dialog.getByRole('button', { name: 'Publish' }).click();
  await dialog.waitFor({ state: 'detached' });
  await expect.poll(() => trigger.evaluate((element) => element.matches(':focus'))).toBe(true);
}
