import puppeteer, { type LaunchOptions } from 'puppeteer-core';
import { launchOptions } from '../../scripts/browser.ts';
import { findProgram, viewport, type Tab } from './tab.ts';

async function open(options: LaunchOptions): Promise<Tab> {
  const browser = await puppeteer.launch({ defaultViewport: viewport, timeout: 120_000, ...options });
  const page = await browser.newPage();
  return {
    version: (await browser.version()).split('/')[1],
    goto: (url) => page.goto(url, { timeout: 120_000 }),
    evaluate: (expression) => page.evaluate(expression),
    movePointer: (x, y) => page.mouse.move(x, y),
    type: (text) => page.keyboard.type(text),
    screenshot: () => page.screenshot({ encoding: 'base64' }),
    close: () => browser.close(),
  };
}

/** A headless browser has no mouse unless told, and `(hover: hover)` is then false. */
const mouse = {
  firefox: { 'ui.primaryPointerCapabilities': 6, 'ui.allPointerCapabilities': 6 },
  chromium: '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
};

export function findFirefox(): () => Promise<Tab> {
  const executablePath = findProgram(
    ['firefox', 'firefox-esr', '/Applications/Firefox.app/Contents/MacOS/firefox'],
    'Install Firefox (on Debian: apt install firefox-esr)',
  );
  const extraPrefsFirefox = { ...mouse.firefox, 'network.dns.disabled': true };
  return () => open({ browser: 'firefox', executablePath, extraPrefsFirefox });
}

export function findChromium(): () => Promise<Tab> {
  const { args = [], ...options } = launchOptions();
  return () => open({ ...(options as LaunchOptions), args: [...args, '--no-sandbox', mouse.chromium] });
}
