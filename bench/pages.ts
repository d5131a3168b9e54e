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

/** Builds a module as a page of its own, so that no kit runs beside another's CSS, and opens it. */
export async function openPage(browser: Browser, name: string, source: string): Promise<BenchPage> {
  const root = path.join(scratch, name);
  write(path.join(root, 'main.js'), source.replaceAll('~/', '../../../'));
  write(path.join(root, 'index.html'), '<!doctype html><body><script type="module" src="/main.js"></script>');
  await bundle({ root });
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

/** The main thread's processor time, in milliseconds: script, style, layout and paint. */
export async function busyTime({ cdp }: BenchPage): Promise<number> {
  const { metrics } = await cdp.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000;
}
