'use client';
import { useEffect, useRef, type RefObject } from 'react';

/** Marks the ends of a row past which more lies. */
function markEdges(row: HTMLElement): void {
  const before = Math.abs(row.scrollLeft);
  row.toggleAttribute('data-overflow-start', before > 1);
  row.toggleAttribute('data-overflow-end', row.scrollWidth - row.clientWidth - before > 1);
}

/** The least scroll that shows a span, with up to `margin` around it. `start` counts from the edge of the view. */
function distance(start: number, size: number, view: number, margin: number): number {
  const room = Math.min(margin, (view - size) / 2);
  return Math.min(start - room, Math.max(0, start + size + room - view));
}

/** Unlike `scrollIntoView`, it never moves the page. */
function reveal(list: HTMLElement, tab: HTMLElement): void {
  const [outer, inner] = [list.getBoundingClientRect(), tab.getBoundingClientRect()];
  // A popup may still be growing.
  const scale = outer.width / list.offsetWidth;
  const margin = parseFloat(getComputedStyle(list).scrollPaddingInlineStart) || 0;
  list.scrollBy({
    left: distance((inner.left - outer.left) / scale - list.clientLeft, tab.offsetWidth, list.clientWidth, margin),
    top: distance((inner.top - outer.top) / scale - list.clientTop, tab.offsetHeight, list.clientHeight, 0),
    behavior: 'instant',
  });
}

/** Keeps the active tab in view, and marks the hidden ends. It writes to the element, so that scrolling renders nothing. */
export function useListScroll(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const list = ref.current;
    if (!list || typeof ResizeObserver === 'undefined') return undefined;
    const mark = (): void => markEdges(list);
    let last: unknown[] = [];
    const update = (): void => {
      const tab = list.querySelector<HTMLElement>('[role="tab"][data-active]');
      // While these stay the same, the list stays where the user scrolled it.
      const now = [tab, tab?.offsetLeft, tab?.offsetTop, list.clientWidth, list.clientHeight];
      if (tab?.offsetWidth && now.some((one, at) => one !== last[at])) reveal(list, tab);
      last = now;
      mark();
    };
    const sizes = new ResizeObserver(update);
    const observe = (): void => {
      sizes.disconnect();
      for (const one of [list, ...list.children]) sizes.observe(one);
    };
    const changes = new MutationObserver(observe);
    changes.observe(list, { childList: true, subtree: true, attributeFilter: ['data-active'] });
    observe();
    list.addEventListener('scroll', mark);
    return () => {
      sizes.disconnect();
      changes.disconnect();
      list.removeEventListener('scroll', mark);
    };
  }, []);
  return ref;
}
