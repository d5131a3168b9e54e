import { expect } from 'vitest';
import { onCleanup } from './cleanup.ts';

/** What `translatePage` makes of a text. */
export const translated = (text: string) => `«${text}»`;

/**
 * Does to the page what a browser's translation does, for this test only: it swaps each text node for a `<font>`, and
 * again whenever new text appears. The test fails if React throws, or writes to a node that was swapped out.
 * The result takes the faults so far, for a test that reports them itself.
 */
export function translatePage() {
  const faults: string[] = [];
  const homes = new WeakMap<Node, string | undefined>();
  const stale = new MutationObserver((records) => {
    for (const { target, oldValue } of records) {
      // Base UI wakes a live region with an unseen mark, and takes it away again. The text stays as it was.
      if (oldValue === `${target.nodeValue}\u2060`) continue;
      faults.push(`"${target.nodeValue}" never shows in ${homes.get(target)}`);
    }
  });

  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes: Text[] = [];
    while (walker.nextNode()) nodes.push(walker.currentNode as Text);
    for (const node of nodes) {
      const parent = node.parentElement!;
      if (!node.data.trim() || !parent.translate || parent.closest('font, script, style, textarea, option')) continue;
      homes.set(node, parent.closest<HTMLElement>('[data-slot]')?.dataset.slot);
      node.replaceWith(Object.assign(document.createElement('font'), { textContent: translated(node.data) }));
      stale.observe(node, { characterDataOldValue: true });
    }
  }

  function onError(event: ErrorEvent) {
    event.preventDefault();
    faults.push(event.message);
  }

  const changes = new MutationObserver(translate);
  changes.observe(document.body, { childList: true, characterData: true, subtree: true });
  addEventListener('error', onError);
  translate();

  const takeFaults = () => [...new Set(faults.splice(0))];
  onCleanup(() => {
    changes.disconnect();
    stale.disconnect();
    removeEventListener('error', onError);
    expect.soft(takeFaults(), 'faults on a translated page').toEqual([]);
  });
  return takeFaults;
}
