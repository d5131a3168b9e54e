import type { KeyboardEvent as ReactKeyboardEvent } from 'react';

/** Each copy of a press, and whether the tooltip let it pass. */
const relayed = new WeakMap<Event, boolean>();

/** For the element around the popup, which a copy reaches only after `allowPropagation()`. The real key goes on. */
export function endRelay(event: ReactKeyboardEvent): void {
  if (!relayed.has(event.nativeEvent)) return;
  relayed.set(event.nativeEvent, true);
  event.stopPropagation();
}

/**
 * Hands the next Escape to an open tooltip, wherever focus is. Base UI hears it last unless an
 * enabled trigger has focus, and by then a dialog around the tooltip has closed. Only one press is
 * taken, so a tooltip that is held open traps nobody. Returns the undo.
 */
export function claimEscape(popup: Element): () => void {
  const view = popup.ownerDocument.defaultView!;
  const release = (): void => view.removeEventListener('keydown', relay, true);
  function relay(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing || relayed.has(event)) return;
    release();
    const copy = new view.KeyboardEvent('keydown', event);
    relayed.set(copy, false);
    popup.dispatchEvent(copy);
    if (relayed.get(copy)) return;
    event.stopPropagation();
    if (copy.defaultPrevented) event.preventDefault();
  }
  view.addEventListener('keydown', relay, true);
  return release;
}
