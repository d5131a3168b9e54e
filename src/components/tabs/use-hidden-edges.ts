'use client';
import { useEffect, useRef, type ReactNode, type RefObject } from 'react';

/** Marks the ends of a row past which more lies. It writes to the element, so that scrolling renders nothing. */
export function useHiddenEdges(children: ReactNode): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const row = ref.current;
    if (!row || typeof ResizeObserver === 'undefined') return undefined;
    const mark = (): void => {
      const before = Math.abs(row.scrollLeft);
      row.toggleAttribute('data-overflow-start', before > 1);
      row.toggleAttribute('data-overflow-end', row.scrollWidth - row.clientWidth - before > 1);
    };
    const sizes = new ResizeObserver(mark);
    for (const one of [row, ...row.children]) sizes.observe(one);
    row.addEventListener('scroll', mark);
    return () => {
      sizes.disconnect();
      row.removeEventListener('scroll', mark);
    };
  }, [children]);

  return ref;
}
