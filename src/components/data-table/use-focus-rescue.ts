'use client';
import { useState, type RefCallback } from 'react';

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
      queueMicrotask(() => {
        if (!table || leaving.isConnected || table.ownerDocument.activeElement !== table.ownerDocument.body) return;
        table.tabIndex = -1;
        table.focus({ preventScroll: true });
      });
    };
  })[0];
}
