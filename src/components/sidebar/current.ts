/** `active` sets this, and so do routers' own links. */
const current = '[aria-current="page"]';

/** Tells one current item from another, also after both have been remounted. */
export const identify = (item: Element): string =>
  `${item.getAttribute('href')} ${item.querySelector('[data-slot="sidebar-label"]')?.textContent}`;

/** Calls back now, and whenever the current item inside an element may have changed. Returns the undo. */
export function watchCurrent(within: Element, callback: (item: HTMLElement | null) => void): () => void {
  const report = (): void => callback(findCurrent(within));
  const changes = new MutationObserver(report);
  changes.observe(within, { childList: true, subtree: true, attributeFilter: ['aria-current'] });
  report();
  return () => changes.disconnect();
}

export const findCurrent = (within: Element): HTMLElement | null => within.querySelector(current);
