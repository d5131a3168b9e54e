import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { chromium, type Browser, type LaunchOptions } from 'playwright';
import { fromRoot } from './paths.ts';

function installedBrowser(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((dir) => names.map((name) => path.join(dir, name)));
  return [
    ...onPath,
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    path.join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
  ].find((file) => fs.existsSync(file));
}

const succeeds = (command: string, args: string[], options: SpawnSyncOptions = {}): boolean =>
  spawnSync(command, args, { stdio: 'inherit', ...options }).status === 0;

/** Playwright's download, if it is here and starts: a bare Linux lacks the libraries that it needs. */
function downloadedBrowser(): string | undefined {
  const file = chromium.executablePath();
  if (!fs.existsSync(file)) return undefined;
  return process.platform !== 'linux' || succeeds(file, ['--version'], { stdio: 'ignore' }) ? file : undefined;
}

function downloadBrowser(): string | undefined {
  console.warn("No Chrome or Chromium is installed. Trying Playwright's download.");
  const install = [fromRoot('node_modules/playwright/cli.js'), 'install', '--no-shell', 'chromium'];
  return succeeds(process.execPath, install, { timeout: 300_000 }) ? downloadedBrowser() : undefined;
}

const debianInstall = 'apt-get update && apt-get install -y --no-install-recommends chromium';

function installFromDebian(): string | undefined {
  if (process.getuid?.() !== 0) return undefined;
  if (!succeeds('apt-get', ['--version'], { stdio: 'ignore' })) return undefined;
  console.warn(`Playwright's browser is not to be had here. Installing Debian's, as root: ${debianInstall}`);
  succeeds('/bin/sh', ['-c', debianInstall], { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  return installedBrowser();
}

function findBrowser(): string {
  const chosen = process.env.LACQUER_BROWSER;
  if (chosen && !fs.existsSync(chosen)) throw new Error(`LACQUER_BROWSER must be a browser's path, not "${chosen}".`);
  const found = chosen || (installedBrowser() ?? downloadedBrowser() ?? downloadBrowser() ?? installFromDebian());
  if (found) return found;
  throw new Error(
    'The tests need Chrome or Chromium. Install one, or give its path as LACQUER_BROWSER. On Debian, run:\n' +
      `  sudo sh -c '${debianInstall}'`,
  );
}

/** Finds or brings a Chromium. Scrollbars stay classic, as on Windows, so that layout shifts show. */
export function launchOptions(): LaunchOptions {
  return {
    executablePath: findBrowser(),
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: ['--disable-gpu', '--disable-quic'],
  };
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch(launchOptions());
}
