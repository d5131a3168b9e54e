import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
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
    chromium.executablePath(),
  ].find((file) => fs.existsSync(file));
}

/** Unpacks the Chromium that an npm package ships, with the libraries and fonts that a bare Linux lacks. */
function packagedBrowser(): LaunchOptions {
  const source = fromRoot('node_modules/@sparticuz/chromium/bin');
  const target = fromRoot('node_modules/.cache/chromium');
  const executablePath = path.join(target, 'chromium');
  const unpack = (file: string): Buffer => brotliDecompressSync(fs.readFileSync(path.join(source, file)));

  if (!fs.existsSync(executablePath)) {
    fs.mkdirSync(target, { recursive: true });
    for (const archive of ['al2023', 'fonts', 'swiftshader']) {
      execFileSync('tar', ['-xf', '-', '-C', target], { input: unpack(`${archive}.tar.br`) });
    }
    const fonts = `<fontconfig><dir>${target}/fonts</dir><cachedir>${target}/cache</cachedir></fontconfig>`;
    fs.writeFileSync(path.join(target, 'fonts.conf'), fonts);
    fs.writeFileSync(executablePath, unpack('chromium.br'), { mode: 0o755 });
  }
  const env = { ...process.env, LD_LIBRARY_PATH: path.join(target, 'lib'), FONTCONFIG_PATH: target };
  return { executablePath, env };
}

function findBrowser(): LaunchOptions {
  const chosen = process.env.LACQUER_BROWSER;
  if (chosen === 'packaged') return packagedBrowser();
  const executablePath = chosen ?? installedBrowser();
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedBrowser();
  execFileSync(process.execPath, [fromRoot('node_modules/playwright/cli.js'), 'install', 'chromium'], {
    stdio: 'inherit',
  });
  return {};
}

/** Finds or brings a Chromium. Scrollbars stay classic, as on Windows, so that layout shifts show. */
export function launchOptions(): LaunchOptions {
  return { ...findBrowser(), ignoreDefaultArgs: ['--hide-scrollbars'], args: ['--disable-gpu', '--disable-quic'] };
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch(launchOptions());
}
