import type { RefCallback } from 'react';

/**
 * A ref for the root of a control whose focusable part is further in. Form libraries call `focus()`
 * on whatever `ref` gives them; this hands the call to the first selector that has a match.
 */
export function delegateFocus(...selectors: string[]): RefCallback<HTMLElement> {
  return (root) => {
    if (!root) return;
    const value: HTMLElement['focus'] = (options) =>
      selectors
        .map((selector) => root.querySelector<HTMLElement>(selector))
        .find(Boolean)
        ?.focus(options);
    // Storybook puts a setter on the prototype, so an assignment would replace every element's `focus`.
    Object.defineProperty(root, 'focus', { value, configurable: true, writable: true });
  };
}
