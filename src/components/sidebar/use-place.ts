'use client';
import { useRef, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import type { Place } from './context.js';
import { findCurrent, identify, watchCurrent } from './current.js';
import styles from './sidebar.module.css';

/** Centres an item that is out of view. Unlike `scrollIntoView`, it never moves the page. */
function reveal(body: HTMLElement, item: Element): void {
  const [outer, inner] = [body.getBoundingClientRect(), item.getBoundingClientRect()];
  if (inner.top >= outer.top && inner.bottom <= outer.bottom) return;
  body.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
}

/** The item, or in a rail the submenu that hides it. */
function standIn(item: Element | null | undefined): Element | undefined {
  if (!item) return undefined;
  return item.getClientRects().length > 0 ? item : standIn(item.parentElement?.closest(`.${styles.submenu}`));
}

/** Puts a body back where it was scrolled to, and shows each new current item once. */
export function usePlace(getPlace: () => Place, isShown: boolean): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);

  useClientLayoutEffect(() => {
    const body = ref.current;
    if (!body || !isShown || typeof ResizeObserver === 'undefined') return undefined;
    const place = getPlace();
    let isRestored = false;
    let target: Element | undefined;

    function update(): void {
      if (!body?.clientHeight) return;
      // A server's HTML may have been scrolled before there was anything to remember.
      if (!isRestored && (place.top || place.shown)) body.scrollTop = place.top;
      isRestored = true;
      const item = findCurrent(body);
      if (item && identify(item) !== place.shown) {
        place.shown = identify(item);
        target = item;
        // Its submenu may still be opening.
        const submenu = item.closest(`.${styles.submenu}`);
        if (submenu) sizes.observe(submenu);
      }
      const shown = standIn(target);
      if (shown) reveal(body, shown);
      remember();
    }

    const remember = (): void => void (isRestored && body.clientHeight && (place.top = body.scrollTop));
    // From the user's first move, the position is theirs.
    const release = (): void => void (target = undefined);
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: true };
    const onScroll = (): void => {
      if (body.scrollTop !== place.top) release();
      remember();
    };
    body.addEventListener('scroll', onScroll, options);
    for (const type of ['pointerdown', 'keydown']) body.addEventListener(type, release, options);

    const sizes = new ResizeObserver(update);
    sizes.observe(body);
    const unwatch = watchCurrent(body, update);
    return () => {
      listening.abort();
      sizes.disconnect();
      unwatch();
    };
  }, [getPlace, isShown]);

  return ref;
}
