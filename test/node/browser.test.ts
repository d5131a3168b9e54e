import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { root } from '../../scripts/paths.ts';
import { serve } from '../../scripts/serve.ts';

const fakeApt = `#!/bin/sh
[ "$1" = install ] && : > "$PATH/chromium"
exit 0
`;

/** Looks for a browser on a pretended Debian, which has only `programs` and where every download fails. */
async function findOn(programs: Record<string, string>, uid: number, env = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lacquer-browser-'));
  const downloads = await serve(folder);
  onTestFinished(() => {
    downloads.close();
    fs.rmSync(folder, { recursive: true });
  });
  for (const [name, text] of Object.entries(programs)) fs.writeFileSync(path.join(folder, name), text, { mode: 0o755 });
  const script = `process.getuid = () => ${uid};
    console.log('found', (await import('./scripts/browser.ts')).launchOptions().executablePath);`;
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', '--input-type=module', '--eval', script],
    {
      cwd: root,
      env: { PATH: folder, PLAYWRIGHT_BROWSERS_PATH: folder, PLAYWRIGHT_DOWNLOAD_HOST: downloads.url, ...env },
    },
  ).catch((failure) => failure);
  return `${stderr}${stdout}`.replaceAll(folder, '');
}

describe.runIf(process.platform === 'linux')('the test browser', () => {
  test('is the installed one, with nothing fetched', async () => {
    expect(await findOn({ 'google-chrome': '', 'apt-get': fakeApt }, 0)).toBe('found /google-chrome\n');
  });

  test("is Debian's when the download fails, and root is told of the install", async () => {
    expect(await findOn({ 'apt-get': fakeApt }, 0)).toMatch(/Playwright.*Installing Debian's.*found \/chromium/s);
  });

  test('is left for any other user to install, with the line to run', async () => {
    const output = await findOn({ 'apt-get': fakeApt }, 1000);
    expect(output).toMatch(/sudo .*apt-get install .*chromium/);
    expect(output).not.toContain('found /');
  });

  test('cannot be a path where there is nothing', async () => {
    expect(await findOn({}, 0, { LACQUER_BROWSER: 'absent' })).toContain('must be a browser\'s path, not "absent"');
  });
});
