'use client';
import { useRef, type FocusEvent } from 'react';
import { activeElement } from '../../core/active-element.js';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import styles from './sidebar.module.css';

const first = (within: ParentNode | null | undefined, selector: string): HTMLElement | undefined =>
  [...(within?.querySelectorAll<HTMLElement>(selector) ?? [])].find((one) => !one.closest('[inert]'));

/** The outermost submenu around an element, else its row. */
function groupOf(element: Element): Element | null {
  const inner = element.parentElement?.closest(`.${styles.submenu}, .${styles.row}`);
  return inner ? (groupOf(inner) ?? inner) : null;
}

/**
 * A toggle may hide or replace the element that has focus. Focus then goes to the item that stands for it, or to the
 * trigger of a sidebar that is out of sight. Returns the root's props.
 */
export function useKeptFocus(root: HTMLElement | null, open: boolean, isAway: boolean): object {
  const focused = useRef<{ element: Element; group: Element | null }>(undefined);

  useClientLayoutEffect(() => {
    if (!root) return;
    const { element, group } = focused.current ?? {};
    // CSS hides it too, but only once its transition has ended.
    root.toggleAttribute('inert', isAway);
    if (!element || (!isAway && element.getClientRects().length > 0)) return;
    if (![element, root.ownerDocument.body].includes(activeElement(root.ownerDocument)!)) return;
    const triggers = `[aria-controls="${root.id.replace(/["\\]/g, '\\$&')}"]`;
    (first(group, `.${styles.item}`) ?? first(root.getRootNode() as ParentNode, triggers))?.focus();
  }, [root, open, isAway]);

  return {
    onFocus({ target, currentTarget }: FocusEvent) {
      if (currentTarget.contains(target)) focused.current = { element: target, group: groupOf(target) };
    },
    // React sends no blur for an element that it removes.
    onBlur: () => void (focused.current = undefined),
  };
}
