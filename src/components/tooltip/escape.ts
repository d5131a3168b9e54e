const relayed = new WeakSet<Event>();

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
    relayed.add(copy);
    event.stopPropagation();
    if (!popup.dispatchEvent(copy)) event.preventDefault();
  }
  view.addEventListener('keydown', relay, true);
  return release;
}
