import type { RefCallback } from 'react';

/**
 * Makes the ref of a popup that hands focus back as it starts to close. Base UI waits until the popup has gone, and
 * Orca says nothing of a move from an element that no longer exists.
 */
export function earlyFocus(findTarget: () => HTMLElement | null | undefined): RefCallback<Element> {
  let observer: MutationObserver | undefined;
  return (popup) => {
    observer?.disconnect();
    if (!popup) return;
    function handBack(): void {
      if (popup?.matches('[data-closed]:focus-within')) findTarget()?.focus({ preventScroll: true });
    }
    // Any sooner, and the key that closed it would go on to press the target.
    observer = new MutationObserver(() => requestAnimationFrame(handBack));
    observer.observe(popup, { attributeFilter: ['data-closed'] });
  };
}
