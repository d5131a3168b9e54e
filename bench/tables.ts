import type { Browser } from 'playwright';
import { weigh } from './bundle.ts';
import { costOf, openPage, type BenchPage } from './pages.ts';
import { formatTime, interleave, printTable } from './report.ts';
import { tableImport, weighTable } from './table-size.ts';

interface Run {
  grid: string;
  count: number;
  virtual?: boolean;
}

type Times = Record<string, Record<string, number[]>>;

/** Times `steps`, one after another on the same table, for each run in turn. The result is by step, then by run. */
async function measure(browser: Browser, runs: Record<string, Run>, steps: string[], rounds: number) {
  const pages: Record<string, BenchPage> = {};
  for (const { grid } of Object.values(runs)) {
    const source = `import grid from '~/grids/${grid}.tsx'; import { start } from '~/grids/page.ts'; start(grid);`;
    pages[grid] ??= await openPage(browser, `grid-${grid}`, source);
  }
  const times: Times = Object.fromEntries(steps.map((step) => [step, {}]));
  const nodes: Record<string, number> = {};
  const task =
    (name: string, { grid, count, virtual = false }: Run) =>
    async () => {
      const page = pages[grid];
      let total = 0;
      await page.step('prepare', count);
      for (const step of steps) {
        const { total: time } = await costOf(page, () => page.step(step, virtual));
        total += time;
        // The first rounds only warm up.
        times[step][name] = [...(times[step][name] ?? []), time].slice(-rounds);
        if (step === 'mount') nodes[name] = await page.step<number>('nodes');
      }
      return total;
    };
  const tasks = Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, task(name, run)]));
  times.all = await interleave(tasks, rounds);
  for (const page of Object.values(pages)) await page.close();
  return { times, nodes };
}

async function compare(browser: Browser, title: string, runs: Record<string, Run>, steps: string[], rounds: number) {
  const names = Object.keys(runs);
  const { times, nodes } = await measure(browser, runs, steps, rounds);
  printTable(title, [
    ['Step', ...names],
    ...Object.entries(times).map(([step, by]) => [step, ...names.map((name) => formatTime(by[name], by[names[0]]))]),
    ['elements', ...names.map((name) => String(nodes[name]))],
  ]);
}

/** The sections of the benchmark that measure DataTable. In each table, ratios are to the first column. */
export function tableSections(browser: Browser, rounds: number): Record<string, () => Promise<void>> {
  const each = (grids: string[], count: number, virtual?: boolean) =>
    Object.fromEntries(grids.map((grid) => [grid, { grid, count, virtual }]));
  const growing = (count: number, virtual?: boolean) =>
    Object.fromEntries([count, count * 10].map((rows) => [`${rows} rows`, { grid: 'lacquer', count: rows, virtual }]));
  const long = ['mount', 'sort', 'filter'];
  const page = ['mount', 'sort', 'select'];
  const few = Math.ceil(rounds / 2);
  return {
    async 'table-size'() {
      const { alone, added } = await weighTable();
      const sizes = {
        'Added to an app that has the families it is made of': added,
        'With those families and the tokens': alone,
        'With TanStack and Base UI too': await weigh(tableImport('DataTable')),
        'And with the three filters': await weigh(
          tableImport('DataTable, facetFilter, numberRangeFilter, dateRangeFilter'),
        ),
      };
      const rows = Object.entries(sizes).map(([name, bytes]) => [name, `${(bytes / 1000).toFixed(1)} kB`]);
      printTable('DataTable, gzipped, without React', [['What', 'Size'], ...rows]);
    },
    'table-virtual': () =>
      compare(browser, '100,000 virtual rows of 10 columns', each(['tanstack', 'lacquer'], 100_000, true), long, few),
    'table-page': () =>
      compare(browser, 'A page of 100 rows', each(['lacquer', 'mantine', 'mui', 'mui-windowed'], 100), page, rounds),
    async 'table-growth'() {
      await compare(browser, 'Ten times the virtual rows', growing(10_000, true), long, few);
      await compare(browser, 'Ten times the rows on a page', growing(100), page, few);
    },
  };
}
