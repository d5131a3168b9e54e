import type { KitPages } from './kit-pages.ts';
import type { Cost } from './pages.ts';
import { formatTime, interleave, printTable, summarize } from './report.ts';
import { mount, open, openDialogOverPage, switchScheme, type, type Task } from './tasks.ts';

type Runs = Record<string, [page: string, task: Task]>;

/** Times the runs in turn, and prints the ratio of the first to each. */
async function compare(pages: KitPages, title: string, runs: Runs, rounds: number): Promise<void> {
  const tasks: Record<string, () => Promise<Cost>> = {};
  const elements: Record<string, string> = {};
  for (const [name, [kit, task]] of Object.entries(runs)) {
    const page = await pages.get(kit);
    await task.prepare?.(page);
    elements[name] = task.prepare ? String(await page.step('count', '*')) : '';
    tasks[name] = () => task.run(page);
  }
  const costs = await interleave(tasks, rounds);
  for (const [kit] of Object.values(runs)) await (await pages.get(kit)).step('clear');

  const samples = (name: string, part: keyof Cost): number[] => costs[name].map((cost) => cost[part]);
  const median = (name: string, part: keyof Cost): string => summarize(samples(name, part)).median.toFixed(1);
  const [first] = Object.keys(runs);
  const ratio = (name: string): string =>
    summarize(samples(first, 'total').map((time, round) => time / costs[name][round].total)).median.toFixed(2);
  printTable(title, [
    ['Kit', 'Time', 'Style', 'Layout', `${first} against it`, 'Elements'],
    ...Object.keys(runs).map((name) => [
      name,
      formatTime(samples(name, 'total')),
      median(name, 'style'),
      median(name, 'layout'),
      `${ratio(name)}×`,
      elements[name],
    ]),
  ]);
}

/** The sections that time a scene in the browser, beside other kits. */
export function timingSections(pages: KitPages, kits: string[], rounds: number): Record<string, () => Promise<void>> {
  const styled = kits.filter((kit) => kit !== 'base');
  const each = (names: string[], task: Task): Runs => Object.fromEntries(names.map((kit) => [kit, [kit, task]]));
  const section = (title: string, runs: Runs) => () => compare(pages, title, runs, rounds);
  const tooltips = mount('tooltips', 1000);
  return {
    hints: section('Mount 1,000 buttons with closed tooltips', {
      Hint: ['lacquer', mount('hints', 1000)],
      'Buttons alone': ['lacquer', mount('buttons', 1000)],
      TooltipDelegate: ['lacquer', mount('delegate', 1000)],
      ...each(kits, tooltips),
    }),
    rows: section('Mount 200 rows with a Checkbox, a Select, a Hint and a Menu', each(kits, mount('rows', 200))),
    menu: section('Open a 200-item menu', each([...kits, 'unstyled'], open('menu', 200))),
    dialog: section('Open a dialog', each([...kits, 'unstyled'], open('dialog', 1))),
    form: section('Mount a 100-field form', each([...kits, 'unstyled'], mount('form', 100))),
    'page-dialog': section('Open a dialog over 1,000 table rows', each([...styled, 'whole'], openDialogOverPage(1000))),
    'page-gutter': section(
      'The same, with `scrollbar-gutter: stable` on our page',
      each(['gutter', ...styled.slice(1)], openDialogOverPage(1000)),
    ),
    'page-scheme': section('Switch the scheme of 1,000 table rows', each([...styled, 'whole'], switchScheme(1000))),
    'css-cost': section(
      'Switch that scheme, with parts of our CSS taken out',
      each(['lacquer', 'unguarded', 'whole', 'whole, no :has()'], switchScheme(1000)),
    ),
    'form-key': section('A key in a 100-field form', each([...kits, 'unstyled'], type('form', 100, 'abcde'))),
    'combobox-key': section(
      'A key in a Combobox of 1,000 options',
      each(['lacquer', 'base', 'unstyled'], type('combobox', 1000, '12')),
    ),
  };
}
