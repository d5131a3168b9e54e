import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright';
import { write } from '../scripts/paths.ts';
import { bundle } from './bundle.ts';
import type { SceneName } from './kits/kit.ts';
import { busyTime, openPage, scratch, type BenchPage } from './pages.ts';
import { formatTime, interleave, printTable } from './report.ts';

async function time(page: BenchPage, name: SceneName, count: number): Promise<number> {
  const opens = name === 'menu' || name === 'dialog';
  await page.step('clear');
  if (opens) await page.step('mount', name, count);
  await page.cdp.send('HeapProfiler.collectGarbage');
  const before = await busyTime(page);
  await (opens ? page.step('open', name) : page.step('mount', name, count));
  const after = await busyTime(page);
  await page.step('clear');
  return after - before;
}

const openKit = (browser: Browser, kit: string): Promise<BenchPage> =>
  openPage(browser, kit, `import kit from '~/kits/${kit}.tsx'; import { start } from '~/page.ts'; start(kit);`);

export async function compareInBrowser(browser: Browser, kits: string[], rounds: number): Promise<void> {
  const pages: Record<string, BenchPage> = {};
  for (const kit of kits) pages[kit] = await openKit(browser, kit);
  // Bare Base UI has no CSS, so this tells the cost of our script from that of being styled at all.
  pages.unstyled = await openKit(browser, 'lacquer');
  await pages.unstyled.page.evaluate(`for (const sheet of document.styleSheets) sheet.disabled = true`);
  pages.marked = await openKit(browser, 'marked');
  const columns = Object.keys(pages);
  const everyKit = (name: SceneName, count: number) =>
    Object.fromEntries(
      columns
        .filter((kit) => kit !== 'marked' || name === 'tooltips' || name === 'form')
        .map((kit) => [kit, () => time(pages[kit], name, count)]),
    );
  const row = (label: string, samples: Record<string, number[]>): string[] => [
    label,
    ...columns.map((kit) => formatTime(samples[kit], samples.base)),
  ];

  const mounts = await interleave(
    {
      ...everyKit('tooltips', 1000),
      delegate: () => time(pages.lacquer, 'delegate', 1000),
      buttons: () => time(pages.lacquer, 'buttons', 1000),
    },
    rounds,
  );
  printTable('In the browser', [
    ['Scene', ...kits, 'lacquer without its CSS', 'marked'],
    row('Mount 1,000 buttons with closed tooltips', mounts),
    row('Open a 200-item menu', await interleave(everyKit('menu', 200), rounds)),
    row('Open a dialog', await interleave(everyKit('dialog', 1), rounds)),
    row('Mount a 100-field form', await interleave(everyKit('form', 100), rounds)),
  ]);
  printTable('1,000 buttons through TooltipDelegate', [
    ['Against', 'Theirs', 'TooltipDelegate'],
    ...['buttons', ...kits].map((other) => [
      other,
      formatTime(mounts[other]),
      formatTime(mounts.delegate, mounts[other]),
    ]),
  ]);
  for (const page of Object.values(pages)) await page.close();
}

export async function compareOnServer(kits: string[], rounds: number): Promise<void> {
  const tasks: Record<string, () => number> = {};
  for (const kit of kits) {
    const entry = path.join(scratch, `server-${kit}.js`);
    write(
      entry,
      `import { renderToString } from 'react-dom/server'; import kit from '../../kits/${kit}.tsx'; import { scene } from '../../kits/kit.ts';
       export default () => renderToString(scene(kit, 'form', 100));`,
    );
    const outDir = path.join(scratch, `server-${kit}`);
    await bundle({
      ssr: { noExternal: true },
      build: { ssr: entry, outDir, rolldownOptions: { output: { entryFileNames: 'index.mjs' } } },
    });
    const { default: render } = await import(pathToFileURL(path.join(outDir, 'index.mjs')).href);
    tasks[kit] = () => {
      const start = performance.now();
      for (let turn = 0; turn < 20; turn += 1) render();
      return (performance.now() - start) / 20;
    };
  }
  const samples = await interleave(tasks, rounds * 2);
  printTable('On a server', [
    ['Scene', ...kits],
    ['Render a 100-field form', ...kits.map((kit) => formatTime(samples[kit], samples.base))],
  ]);
}

export async function measureGrowth(browser: Browser, rounds: number): Promise<void> {
  const page = await openKit(browser, 'lacquer');
  const base = await openKit(browser, 'base');
  const rows = [['Scene', 'Count', 'Time', 'Ten times as many']];
  for (const [name, count, kit = page] of [
    ['table', 500],
    ['delegate', 500],
    ['menu', 200],
    ['form', 100],
    ['form', 100, base],
    ['stackedForm', 100],
  ] as const) {
    const { few, many } = await interleave(
      { few: () => time(kit, name, count), many: () => time(kit, name, count * 10) },
      Math.ceil(rounds / 2),
    );
    rows.push([kit === base ? `${name}, bare Base UI` : name, String(count), formatTime(few), formatTime(many, few)]);
  }
  printTable('Growth', rows);
  await base.close();

  await page.step('mount', 'tooltips', 1000);
  const look = `({ commits, color: getComputedStyle(document.querySelector('button')).backgroundColor })`;
  const before = await page.page.evaluate<{ commits: number; color: string }>(look);
  await page.page.evaluate(`document.documentElement.classList.add('dark')`);
  await page.page.waitForTimeout(500);
  const after = await page.page.evaluate<typeof before>(look);
  if (before.commits === 0 || after.color === before.color) throw new Error('The scheme switch was not observed.');
  console.log(`\nSwitching 1,000 components to dark by class: ${after.commits - before.commits} React commits.`);
  await page.close();
}
