export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/**
 * How far the viewport is scrolled when each slide is at its start. The last slides share one stop if several show at
 * once. Offsets, unlike rectangles, ignore the scaling of a dialog that is opening.
 */
export function stopsOf(viewport: HTMLElement, slides: HTMLElement[]): number[] {
  const end = viewport.scrollWidth - viewport.clientWidth;
  const rtl = isRtl(viewport);
  const starts = slides.map((slide) => (rtl ? -slide.offsetLeft - slide.offsetWidth : slide.offsetLeft));
  // Widths are rounded, so the last slide's start may fall just short of the end.
  const before = starts.map((start) => start - starts[0]).filter((stop) => stop < end - 2);
  return [...before, before.length > 0 ? end : 0];
}

export function nearestStop(viewport: HTMLElement, stops: number[]): number {
  const distances = stops.map((stop) => Math.abs(stop - Math.abs(viewport.scrollLeft)));
  return distances.indexOf(Math.min(...distances));
}

/** Calls back when scrolling has ended. Safari has `scrollend` only from 26.2. */
export function onRest(viewport: HTMLElement, rest: () => void): () => void {
  const hasEvent: boolean = 'onscrollend' in viewport;
  const type = hasEvent ? 'scrollend' : 'scroll';
  let timer: ReturnType<typeof setTimeout>;
  function listener(): void {
    clearTimeout(timer);
    if (hasEvent) rest();
    else timer = setTimeout(rest, 120);
  }
  viewport.addEventListener(type, listener);
  return () => {
    clearTimeout(timer);
    viewport.removeEventListener(type, listener);
  };
}
