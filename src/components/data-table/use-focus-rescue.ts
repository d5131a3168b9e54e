'use client';
import { useState, type RefCallback, type RefObject } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';

/** Gives a table the focus that has fallen to the page. */
export function rescueFocus(table: HTMLElement | null | undefined): void {
  if (!table || table.ownerDocument.activeElement !== table.ownerDocument.body) return;
  table.tabIndex = -1;
  table.focus({ preventScroll: true });
}

/** The ref of a control that may remove itself. If it has focus then, the nearest table gets it, and not the page. */
export function useFocusRescue(): RefCallback<HTMLElement> {
  return useState(() => {
    let kept: HTMLElement | null = null;
    return (element: HTMLElement | null): void => {
      const leaving = kept;
      kept = element;
      if (element || !leaving?.contains(leaving.ownerDocument.activeElement)) return;
      let around = leaving.parentElement;
      while (around && !around.querySelector('table')) around = around.parentElement;
      const table = around?.querySelector('table');
      // A ref is also detached when it is only replaced.
      queueMicrotask(() => leaving.isConnected || rescueFocus(table));
    };
  })[0];
}

/** Keeps focus in a table when the row that has it goes. Focus is read before the commit that may remove it. */
export function useRowRescue({ current: table }: RefObject<HTMLElement | null>): void {
  const focused = table?.ownerDocument.activeElement;
  const inside = focused && table?.contains(focused) ? focused : undefined;
  useClientLayoutEffect(() => {
    if (inside?.isConnected === false) rescueFocus(table);
  });
}
