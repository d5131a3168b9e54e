'use client';
import { useEffect, useState, type RefCallback } from 'react';

/** Props that make a scrolling element a tab stop while it overflows, so that keys can scroll it. Safari does not by itself. */
export function useScrollFocus(): { ref: RefCallback<HTMLElement>; tabIndex?: number } {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [overflows, setOverflows] = useState(false);

  useEffect(() => {
    if (!scroller || typeof ResizeObserver === 'undefined') return undefined;
    const sizes = new ResizeObserver(() =>
      setOverflows(scroller.scrollHeight > scroller.clientHeight || scroller.scrollWidth > scroller.clientWidth),
    );
    const observe = (): void => {
      sizes.disconnect();
      for (const one of [scroller, ...scroller.children]) sizes.observe(one);
    };
    const children = new MutationObserver(observe);
    children.observe(scroller, { childList: true });
    observe();
    return () => {
      sizes.disconnect();
      children.disconnect();
    };
  }, [scroller]);

  return { ref: setScroller, tabIndex: overflows ? 0 : undefined };
}
