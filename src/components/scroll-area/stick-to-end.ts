const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

/** The innermost element at a height in the window, or the next below it. */
function elementAt(parent: Element, y: number): Element {
  const child = [...parent.children].find((one) => boxOf(one).bottom > y);
  return child ? elementAt(child, y) : parent;
}

function stick(viewport: Element | null): (() => void) | undefined {
  // jsdom has no ResizeObserver.
  if (!viewport || !window.ResizeObserver) return undefined;
  const content = viewport.firstElementChild!;
  const offsetOf = (element: Element): number => boxOf(element).top - boxOf(content).top;
  let lastEnd = 0;
  let anchor = content;
  let offset = 0;

  // One function for every cause, since a scroll event may come between a change and its observer.
  const update = (): void => {
    const { scrollTop, scrollHeight, clientHeight } = viewport;
    if (!clientHeight) return;
    const end = scrollHeight - clientHeight;
    const isFollowing = scrollTop > Math.min(end, lastEnd) - 4;
    const shift = isFollowing ? end - lastEnd && end : anchor.isConnected && Math.round(offsetOf(anchor) - offset);
    // Any write would stop a fling or a smooth scroll.
    if (shift) viewport.scrollTop += shift;
    lastEnd = end;
    // The middle, since a "Load older" row at the top stays where it is.
    anchor = isFollowing ? content : elementAt(content, boxOf(viewport).top + clientHeight / 2);
    offset = offsetOf(anchor);
  };

  const sizes = new ResizeObserver(update);
  // A log that drops a line for each that it adds keeps its size.
  const changes = new MutationObserver(update);
  sizes.observe(viewport);
  sizes.observe(content);
  changes.observe(content, { childList: true, subtree: true });
  viewport.addEventListener('scroll', update);
  return () => {
    sizes.disconnect();
    changes.disconnect();
    viewport.removeEventListener('scroll', update);
  };
}

/** The viewport's props. The browser's own anchoring is off, as it does nothing at the very top, and Safari lacks it. */
export const sticking = { ref: stick, style: { overflowAnchor: 'none' as const } };
