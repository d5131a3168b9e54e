import type { RefCallback } from 'react';
import { announce } from '../../core/announce.js';
import { isOrcaDesktop } from '../../core/orca.js';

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
      if (!popup?.matches('[data-closed]:focus-within')) return;
      const target = findTarget();
      // Orca takes an application, such as a calendar, for another document, and leaves it in silence.
      const isUnheard = popup.querySelector('[role="application"]:focus-within') && isOrcaDesktop();
      target?.focus({ preventScroll: true });
      if (isUnheard) announce(target?.getAttribute('aria-label') ?? '', target);
    }
    // Any sooner, and the key that closed it would go on to press the target.
    observer = new MutationObserver(() => requestAnimationFrame(handBack));
    observer.observe(popup, { attributeFilter: ['data-closed'] });
  };
}
