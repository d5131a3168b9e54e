'use client';
import { useEffect, useRef, type RefObject } from 'react';

/** The nearest element that scrolls up and down, short of the page. */
function scrollerAround({ parentElement: parent }: HTMLElement): HTMLElement | undefined {
  if (!parent || parent === parent.ownerDocument.body) return undefined;
  return /auto|scroll/.test(getComputedStyle(parent).overflowY) ? parent : scrollerAround(parent);
}

/**
 * The ref of a table's frame. CSS sticks a header to the nearest box that may scroll, even if it has no need to. So a
 * frame that fits its table stops being one, and in one that scrolls only sideways the header is moved by hand.
 */
export function useStickyHeader(enabled: boolean): RefObject<HTMLElement | null> | undefined {
  const ref = useRef<HTMLElement>(null);
  useEffect(() => {
    const frame = ref.current;
    const table = frame?.querySelector('table');
    if (!enabled || !frame || !table || typeof ResizeObserver === 'undefined') return undefined;
    const scroller = scrollerAround(frame);
    const place = (): void => {
      const isTall = table.offsetHeight > frame.clientHeight + 1;
      const isWide = table.offsetWidth > frame.clientWidth + 1;
      let top = 0;
      if (scroller && !isTall) {
        const passed = scroller.getBoundingClientRect().top - frame.getBoundingClientRect().top;
        top = isWide
          ? Math.max(0, passed + scroller.clientTop - frame.clientTop)
          : -parseFloat(getComputedStyle(scroller).paddingTop);
      }
      frame.toggleAttribute('data-fits', !isTall && !isWide);
      table.tHead?.style.setProperty('--_top', `${top}px`);
    };
    // A scrollbar that came or went inside the observer's callback would be reported as a loop.
    let request = 0;
    const sizes = new ResizeObserver(() => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(place);
    });
    sizes.observe(frame);
    sizes.observe(table);
    scroller?.addEventListener('scroll', place);
    place();
    return () => {
      cancelAnimationFrame(request);
      sizes.disconnect();
      scroller?.removeEventListener('scroll', place);
      frame.removeAttribute('data-fits');
    };
  }, [enabled]);
  return ref;
}
