import type { RefCallback } from 'react';

/**
 * Makes a ref that empties its element once React has removed it. Base UI 1.9's memoised handlers hold
 * the list of every past opening until the root unmounts, and through it every row.
 */
export function emptyOnRemoval(): RefCallback<HTMLDivElement> {
  let current: HTMLDivElement | null = null;
  return (element) => {
    const last = current;
    current = element;
    // React clears a ref before it removes the element, and also when it only hides it.
    if (last) queueMicrotask(() => last === current || last.isConnected || last.replaceChildren());
  };
}
