import { flushSync } from 'react-dom';
import { painted, show } from '../page.ts';
import { makeRows, type Grid, type Item } from './grid.ts';

/** Does something, and fails unless the table shows it. */
async function act(action: () => void): Promise<void> {
  const observer = new MutationObserver(() => observer.disconnect());
  observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
  flushSync(action);
  const hasChanged = observer.takeRecords().length > 0;
  await painted();
  if (!hasChanged) throw new Error('Nothing changed.');
}

/** Gives the runner its steps, as `window.steps`. */
export function start(grid: Grid): void {
  let rows: Item[] = [];
  const press = (selector: string) => act(() => document.querySelector<HTMLElement>(selector)!.click());
  const steps = {
    async prepare(count: number): Promise<void> {
      show(null);
      if (rows.length !== count) rows = makeRows(count);
      await painted();
    },
    async mount(virtual: boolean): Promise<void> {
      show(grid.render(rows, virtual));
      await painted();
    },
    sort: () => press(grid.sortButton),
    select: () => press(grid.checkbox!),
    filter: () => act(() => grid.search!('torva')),
    nodes: () => document.querySelectorAll('*').length,
  };
  Object.assign(window, { steps });
}
