import path from 'node:path';
import type { Browser, CDPSession, Page } from 'playwright';
import { fromRoot, write } from '../scripts/paths.ts';
import { serve } from '../scripts/serve.ts';
import { bundle } from './bundle.ts';

export const scratch = fromRoot('bench/node_modules/.cache');

export interface BenchPage {
  page: Page;
  cdp: CDPSession;
  /** Calls one of the page's `window.steps`. */
  step: <Result = void>(name: string, ...args: unknown[]) => Promise<Result>;
  close: () => Promise<void>;
}

const built = new Set<string>();

/** Builds a module as a page of its own, so that no kit runs beside another's CSS, and opens it. */
export async function openPage(browser: Browser, name: string, source: string): Promise<BenchPage> {
  const root = path.join(scratch, name);
  write(path.join(root, 'main.js'), source.replaceAll('~/', '../../../'));
  write(path.join(root, 'index.html'), '<!doctype html><body><script type="module" src="/main.js"></script>');
  if (!built.has(name)) await bundle({ root });
  built.add(name);
  const site = await serve(path.join(root, 'dist'));

  // Reduced motion, or the time would depend on how many frames of an animation fell inside it.
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  page.on('pageerror', (error) => {
    throw error;
  });
  // React reports each commit to its developer tools, in production too.
  await page.addInitScript(`window.commits = 0;
    window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = { supportsFiber: true, inject: () => 1, onCommitFiberRoot: () => commits++ };`);
  await page.goto(site.url);
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });

  return {
    page,
    cdp,
    step: (step, ...args) => page.evaluate(`steps.${step}(...${JSON.stringify(args)})`),
    close: () => page.close().then(site.close),
  };
}

/** The main thread's processor time, in milliseconds. `total` is script, style, layout and paint. */
export interface Cost {
  total: number;
  style: number;
  layout: number;
}

export async function costSoFar({ cdp }: Pick<BenchPage, 'cdp'>): Promise<Cost> {
  const { metrics } = await cdp.send('Performance.getMetrics');
  const read = (metric: string): number => metrics.find(({ name }) => name === metric)!.value * 1000;
  return { total: read('TaskDuration'), style: read('RecalcStyleDuration'), layout: read('LayoutDuration') };
}

/** What an action costs, or each of the `times` that it repeats something. */
export async function costOf(page: BenchPage, action: () => Promise<unknown>, times = 1): Promise<Cost> {
  await page.cdp.send('HeapProfiler.collectGarbage');
  const before = await costSoFar(page);
  await action();
  const after = await costSoFar(page);
  const spent = (part: keyof Cost): number => (after[part] - before[part]) / times;
  return { total: spent('total'), style: spent('style'), layout: spent('layout') };
}
