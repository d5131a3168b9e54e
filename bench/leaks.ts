import type { Browser } from 'playwright';
import { openPage } from './pages.ts';
import { printTable } from './report.ts';

/** Counts DOM nodes, detached ones too, and listeners before and after opening and closing each popup. */
export async function findLeaks(browser: Browser, times: number): Promise<void> {
  const { page, cdp, step, close } = await openPage(browser, 'popups', `import '~/popups.tsx';`);

  async function count(): Promise<number[]> {
    await page.waitForTimeout(600);
    for (let pass = 0; pass < 3; pass += 1) await cdp.send('HeapProfiler.collectGarbage');
    const { nodes, jsEventListeners } = await cdp.send('Memory.getDOMCounters');
    return [nodes, jsEventListeners];
  }

  const rows = [['Popup', 'Nodes', 'Listeners', 'Nodes once unmounted']];
  for (const name of await step<string[]>('names')) {
    // React adds its listeners to a portal's container once, on first use.
    await step('cycle', name, 4);
    const before = await count();
    await step('cycle', name, times);
    const changes = (await count()).map((after, index) => `${before[index]} → ${after}`);
    await step('clear');
    rows.push([name, ...changes, String((await count())[0])]);
  }
  printTable(`Opening and closing ${times} times`, rows);
  await close();
}
