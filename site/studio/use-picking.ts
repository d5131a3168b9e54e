import { useEffect, useEffectEvent } from 'react';
import { partAround, slotOf } from './parts.ts';

/** Outlines and names the part under the pointer or the focus, until the signal aborts. */
function highlight(page: Document, signal: AbortSignal): void {
  const box = page.documentElement.appendChild(page.createElement('div'));
  const label = box.appendChild(page.createElement('span'));
  const cursor = box.appendChild(page.createElement('style'));
  cursor.textContent = '* { cursor: crosshair !important }';
  box.style.cssText = `display: none; position: fixed; z-index: 2147483647; pointer-events: none;
    outline: 2px solid #2563eb; background: #2563eb1a`;
  label.style.cssText = `position: absolute; left: -2px; padding: 0 6px; background: #2563eb; color: #fff;
    font: 11px/20px ui-monospace, monospace; white-space: nowrap`;

  function show(part: Element | null): void {
    box.style.display = part ? 'block' : 'none';
    if (!part) return;
    const { top, left, width, height } = part.getBoundingClientRect();
    Object.assign(box.style, { top: `${top}px`, left: `${left}px`, width: `${width}px`, height: `${height}px` });
    label.style.top = top < 22 ? '0' : '-22px';
    label.textContent = slotOf(part);
  }

  const options = { capture: true, signal };
  for (const type of ['pointermove', 'focusin']) {
    page.addEventListener(type, ({ target }) => show(partAround(target as Element)), options);
  }
  page.addEventListener('scroll', () => show(null), options);
  page.documentElement.addEventListener('pointerleave', () => show(null), { signal });
  signal.addEventListener('abort', () => box.remove());
}

/**
 * While `picking`, or with Alt held, a press in the page picks a part and does nothing else, so an open popup stays
 * open. So does Enter, on the part that has the focus. Escape calls `onPick` with nothing.
 */
export function usePicking(page: Document | null, picking: boolean, onPick: (part: Element | null) => void): void {
  const pick = useEffectEvent(onPick);
  const isPicking = useEffectEvent(() => picking);

  useEffect(() => {
    if (!page || !picking) return undefined;
    const controller = new AbortController();
    highlight(page, controller.signal);
    return () => controller.abort();
  }, [page, picking]);

  useEffect(() => {
    const view = page?.defaultView;
    if (!view) return undefined;
    let pressed: Element | undefined;

    function swallow(event: Event): void {
      event.preventDefault();
      event.stopImmediatePropagation();
    }

    function onPress(event: Event): void {
      const { type, altKey, target } = event as PointerEvent;
      if (type === 'pointerdown') pressed = isPicking() || altKey ? (target as Element) : undefined;
      if (!pressed) return;
      swallow(event);
      // After the release, or the part would be read in its pressed state.
      if (type === 'pointerup') setTimeout(pick, 0, partAround(pressed));
    }

    function onKey(event: KeyboardEvent): void {
      pressed = undefined;
      if (!isPicking() || !['Enter', 'Escape'].includes(event.key)) return;
      swallow(event);
      pick(event.key === 'Enter' ? partAround(event.target as Element) : null);
    }

    const presses = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'touchend', 'click'];
    for (const type of presses) view.addEventListener(type, onPress, true);
    view.addEventListener('keydown', onKey, true);
    return () => {
      for (const type of presses) view.removeEventListener(type, onPress, true);
      view.removeEventListener('keydown', onKey, true);
    };
  }, [page]);
}
