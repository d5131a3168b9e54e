import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../scripts/browser.ts';
import { fromRoot, read } from '../../scripts/paths.ts';

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs `npm start` in a copy of the checkout, so that the edits touch no real file. */
async function start() {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lacquer-start-')));
  const sources =
    '.storybook docs scripts site src stories styles tokens test/surface README.md package.json tsconfig.json';
  for (const name of sources.split(' ')) fs.cpSync(fromRoot(name), path.join(root, name), { recursive: true });
  fs.symlinkSync(fromRoot('node_modules'), path.join(root, 'node_modules'), 'junction');

  const port = await freePort();
  const flags = ['--ci', '--no-version-updates', '--exact-port', '--host', '127.0.0.1', '-p', String(port)];
  const env = { ...process.env, NODE_ENV: 'development', VITEST: undefined, CACHE_DIR: path.join(root, '.cache') };
  const server = spawn('npm', ['start', '--', ...flags], {
    cwd: root,
    env,
    detached: true,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const exited = once(server, 'exit');
  onTestFinished(async () => {
    if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    await exited;
    fs.rmSync(root, { recursive: true, maxRetries: 5 });
  });

  const url = `http://127.0.0.1:${port}/`;
  await expect.poll(async () => (await fetch(`${url}llms.txt`)).ok, { timeout: 120_000, interval: 500 }).toBe(true);
  const edit = (file: string, from: string, to: string) =>
    fs.writeFileSync(path.join(root, file), read(path.join(root, file)).replace(from, to));
  return { url, edit };
}

test('under npm start, an edited comment shows without a restart', { timeout: 360_000 }, async () => {
  const { url, edit } = await start();
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(`${url}iframe.html?viewMode=docs&id=components-tooltip--docs&globals=a11y.manual:!true`);
  const reference = page.getByRole('region', { name: 'TooltipContent', exact: true });
  await reference.getByText('Points at the trigger.').waitFor();

  // The first file holds only types, so the browser never loaded it. The second it did.
  edit('src/components/tooltip/slots.ts', 'Points at the trigger.', 'An edited slot.');
  await reference.getByText('An edited slot.').waitFor();
  edit('src/shared/popup/anchored.tsx', 'Whether an arrow points', 'An edited prop: whether an arrow points');
  await reference.getByText('An edited prop').waitFor();
  expect(await reference.innerText()).not.toContain('Points at the trigger.');
});
