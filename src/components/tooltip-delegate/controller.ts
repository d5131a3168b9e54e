import type { DOMAttributes, SyntheticEvent } from 'react';

export interface Delays {
  delay: number;
  closeDelay: number;
}

export interface Controller {
  /** The handlers of the container. */
  container: DOMAttributes<Element>;
  /** The handlers of the popup's positioner. */
  positioner: DOMAttributes<Element>;
  /** Closes the tooltip until its element is entered or focused anew. */
  hide: () => void;
}

/** For this long after a tooltip closes, the next opens with no delay, as in a `TooltipProvider`. */
const warmTime = 400;

/** An event belongs to the innermost delegate that it passes. */
const taken = new WeakSet<Event>();

export const tooltipText = (element: Element): string =>
  (element.isConnected && element.getAttribute('data-tooltip')?.trim()) || '';

function ownerOf(event: SyntheticEvent): Element | null {
  if (taken.has(event.nativeEvent)) return null;
  taken.add(event.nativeEvent);
  const owner = (event.target as Element).closest('[data-tooltip]');
  const container = event.currentTarget;
  return owner && (owner === container || !owner.contains(container)) ? owner : null;
}

/** Decides from a container's events which element, if any, shows its tooltip. */
export function createController(delays: () => Delays, onChange: (shown: Element | null) => void): Controller {
  let shown: Element | null = null;
  let hovered: Element | null = null;
  let byFocus = false;
  let pressing = false;
  let warmUntil = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(element: Element | null, focused = false): void {
    clearTimeout(timer);
    shown = element && tooltipText(element) ? element : null;
    byFocus = focused && shown !== null;
    onChange(shown);
  }

  function point(element: Element | null): void {
    const next = element && tooltipText(element) ? element : null;
    if (next === hovered) return;
    hovered = next;
    clearTimeout(timer);
    if (next === shown || (byFocus && !next)) return;
    const { delay, closeDelay } = delays();
    const wait = shown ? closeDelay : Date.now() < warmUntil ? 0 : delay;
    timer = setTimeout(() => {
      if (shown) warmUntil = Date.now() + warmTime;
      show(next);
    }, wait);
  }

  const hide = (): void => show(null);
  const onPointerLeave = (): void => point(null);

  function press(isDown: boolean): void {
    pressing = isDown;
    hide();
  }

  return {
    hide,
    positioner: { onPointerEnter: () => point(shown), onPointerLeave },
    container: {
      onPointerOver: (event) => point(event.pointerType === 'touch' ? null : ownerOf(event)),
      onPointerLeave,
      onPointerDownCapture: () => press(true),
      onPointerCancelCapture: () => press(false),
      onClickCapture: () => press(false),
      onKeyDownCapture: () => void (pressing = false),
      onFocus(event) {
        const owner = ownerOf(event);
        // A text field matches `:focus-visible` even when it is tapped.
        if (owner && !pressing && event.target.matches(':focus-visible')) show(owner, true);
        pressing = false;
      },
      onBlur() {
        if (byFocus) hide();
      },
    },
  };
}
