import type { KitPages } from './kit-pages.ts';
import type { SceneName } from './kits/kit.ts';
import { costOf } from './pages.ts';
import { formatTime, interleave, printTable } from './report.ts';
import { mount, open, type Task } from './tasks.ts';

/** The sections that time a scene at one size and at ten times that. */
export function growthSections(pages: KitPages, rounds: number): Record<string, () => Promise<void>> {
  const few = Math.ceil(rounds / 2);

  async function growth(): Promise<void> {
    const rows = [['Scene', 'Count', 'Time', 'Ten times as many']];
    for (const [name, count, kit = 'lacquer'] of [
      ['table', 500],
      ['hints', 200],
      ['delegate', 500],
      ['menu', 200],
      ['form', 100],
      ['form', 100, 'base'],
      ['stackedForm', 100],
    ] as const) {
      const page = await pages.get(kit);
      const task = (size: number): Task => (name === 'menu' ? open(name, size) : mount(name, size));
      const time = (size: number) => async () => (await task(size).run(page)).total;
      const { small, large } = await interleave({ small: time(count), large: time(count * 10) }, few);
      rows.push([`${name}, ${kit}`, String(count), formatTime(small), formatTime(large, small)]);
    }
    printTable('Growth', rows);
  }

  async function treeGrowth(): Promise<void> {
    const page = await pages.get('tree');
    const press = (key: string) => () => page.page.keyboard.press(key).then(() => page.step('painted'));
    const run = (scene: SceneName, count: number) => async () => {
      const { total: mounted } = await costOf(page, () => page.step('mount', scene, count));
      const elements = await page.step<number>('count', '*');
      await page.page.evaluate(`document.querySelector('[role=treeitem]').focus()`);
      await page.step('painted');
      const { total: ticked } = await costOf(page, press('Space'));
      const { total: collapsed } = await costOf(page, press('ArrowLeft'));
      if (!(await page.step('count', '[aria-checked=true][aria-expanded=false]'))) throw new Error('A key was lost.');
      await page.step('clear');
      return { mounted, ticked, collapsed, elements };
    };

    const rows = [['Nodes', 'Mount', 'Tick a branch', 'Close it', 'Elements']];
    for (const [scene, count] of [
      ['tree', 500],
      ['virtualTree', 10_000],
    ] as const) {
      const { small, large } = await interleave({ small: run(scene, count), large: run(scene, count * 10) }, few);
      const row = (size: number, runs: typeof small, baseline?: typeof small): string[] => [
        `${size}, ${scene}`,
        ...(['mounted', 'ticked', 'collapsed'] as const).map((step) =>
          formatTime(
            runs.map((one) => one[step]),
            baseline?.map((one) => one[step]),
          ),
        ),
        String(runs[0].elements),
      ];
      rows.push(row(count, small), row(count * 10, large, small));
    }
    printTable('Ten times the nodes of an open Tree', rows);
  }

  return { growth, 'tree-growth': treeGrowth };
}
