import type { SceneName } from './kits/kit.ts';
import { costOf, type BenchPage, type Cost } from './pages.ts';

/** Something to time. What `prepare` shows stays for every round. */
export interface Task {
  prepare?: (page: BenchPage) => Promise<unknown>;
  run: (page: BenchPage) => Promise<Cost>;
}

export const mount = (scene: SceneName, count: number): Task => ({
  async run(page) {
    const cost = await costOf(page, () => page.step('mount', scene, count));
    await page.step('clear');
    return cost;
  },
});

export const open = (scene: 'menu' | 'dialog', count: number): Task => ({
  async run(page) {
    await page.step('mount', scene, count);
    const cost = await costOf(page, () => page.step('open', scene));
    await page.step('clear');
    return cost;
  },
});

export const openDialogOverPage = (rows: number): Task => ({
  prepare: (page) => page.step('mount', ['dialog', 'page'], rows),
  async run(page) {
    const cost = await costOf(page, () => page.step('open', 'dialog'));
    await page.page.keyboard.press('Escape');
    await page.step('closed', 'dialog');
    return cost;
  },
});

/** To dark and back: the mean of the two. */
export const switchScheme = (rows: number): Task => ({
  async prepare(page) {
    await page.step('mount', 'page', rows);
    const look = `({ commits, color: getComputedStyle(document.querySelector('td')).color })`;
    const light = await page.page.evaluate<{ commits: number; color: string }>(look);
    await page.step('setDark', true);
    const dark = await page.page.evaluate<typeof light>(look);
    await page.step('setDark', false);
    if (dark.color === light.color) throw new Error('The scheme did not change.');
    if (light.commits === 0 || dark.commits !== light.commits) throw new Error('The scheme changed through React.');
  },
  run: (page) => costOf(page, () => page.step('setDark', true).then(() => page.step('setDark', false)), 2),
});

/** Real key presses in the first input, which leave it empty: the mean of them. */
export const type = (scene: SceneName, count: number, text: string): Task => ({
  async prepare(page) {
    await page.step('mount', scene, count);
    await page.page.locator('input').first().click();
  },
  run(page) {
    const keys = [...text, ...Array<string>(text.length).fill('Backspace')];
    async function press(): Promise<void> {
      for (const key of keys) {
        await page.page.keyboard.press(key);
        await page.step('painted');
      }
    }
    return costOf(page, press, keys.length);
  },
});
