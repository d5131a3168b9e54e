import type { RefCallback } from 'react';

/**
 * A ref for the root of a control whose focusable part is further in. Form libraries call `focus()`
 * on whatever `ref` gives them; this hands the call to the first selector that has a match.
 */
export function delegateFocus(...selectors: string[]): RefCallback<HTMLElement> {
  return (root) => {
    if (!root) return;
    root.focus = (options) =>
      selectors
        .map((selector) => root.querySelector<HTMLElement>(selector))
        .find(Boolean)
        ?.focus(options);
  };
}
