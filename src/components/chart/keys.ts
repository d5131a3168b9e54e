import type { KeyboardEvent } from 'react';

// Recharts has no prop that sets the active point, and hears only ←, → and Enter. So another key is replaced by one of
// those. That ← moves down a horizontal chart is not documented; the tests of the keys fail if it changes.

const ours = new WeakSet<Event>();

function replacementOf(event: KeyboardEvent<HTMLElement>, isHorizontal: boolean, isRtl: boolean): string | undefined {
  const plot = event.currentTarget;
  if (event.key === 'Escape') {
    // Enter hides the tooltip of the keys, and a dialog around the chart stays open. Recharts sees to the pointer's.
    return plot.querySelector('[data-slot="chart-tooltip"]') && !plot.matches(':hover') ? 'Enter' : undefined;
  }
  if (!isHorizontal) return undefined;
  const [back, on] = isRtl ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];
  return { ArrowDown: 'ArrowLeft', [on]: 'ArrowLeft', ArrowUp: 'ArrowRight', [back]: 'ArrowRight' }[event.key];
}

/** The plot's handlers. */
export function chartKeys(isHorizontal: boolean, isRtl: boolean): object {
  return {
    onKeyDownCapture(event: KeyboardEvent<HTMLElement>) {
      const target = event.target as Element;
      if (ours.has(event.nativeEvent) || target.localName !== 'svg') return;
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const key = replacementOf(event, isHorizontal, isRtl);
      if (!key) return;
      event.preventDefault();
      event.stopPropagation();
      const replacement = new globalThis.KeyboardEvent('keydown', { key, bubbles: true, cancelable: true });
      ours.add(replacement);
      target.dispatchEvent(replacement);
    },
    onKeyDown(event: KeyboardEvent) {
      if (ours.has(event.nativeEvent)) event.stopPropagation();
    },
  };
}
