'use client';
import { useState, type RefCallback } from 'react';
import { flushSync } from 'react-dom';

/** A generator resets in steps: each `yield` waits until React has rendered, for every part of the form. */
type Reset<Node> = (element: Node) => Iterator<void> | void;

const resets = new WeakMap<Element, Set<Reset<never>>>();

/** The form, the inputs that belong to it wherever they stand, and everything around those. */
function partsOf(form: HTMLFormElement): Element[] {
  const parts = new Set<Element>([form]);
  // An input named "elements" would hide the property.
  for (const input of Reflect.get(HTMLFormElement.prototype, 'elements', form)) {
    if (!input.matches('input, textarea, select')) continue;
    for (let part: Element | null = input; part && part.localName !== 'form'; part = part.parentElement) {
      parts.add(part);
    }
  }
  return [...parts];
}

function resetParts(form: HTMLFormElement): void {
  let running = flushSync(() =>
    partsOf(form)
      .flatMap((part) => [...(resets.get(part) ?? [])].flatMap((reset) => reset(part as never) ?? []))
      .filter((steps) => !steps.next().done),
  );
  while (running.length > 0) running = flushSync(() => running.filter((steps) => !steps.next().done));
}

/** The event comes before the browser resets anything, and any listener may still prevent it. */
function onReset(event: Event): void {
  const form = event.target as HTMLFormElement;
  const finish = (): void => {
    // After a press on a reset button, microtasks run while the event is still on its way.
    if (event.eventPhase !== Event.NONE) setTimeout(finish);
    else if (!event.defaultPrevented) resetParts(form);
  };
  if (form.localName === 'form') queueMicrotask(finish);
}

/**
 * Calls `reset` once a form has been reset, which Base UI does not notice. Put the returned ref on
 * an input, or on an element around one. The first render's `reset` is kept: use only setters and refs in it.
 */
export function useFormReset<Node extends Element = HTMLElement>(reset: Reset<Node>): RefCallback<Node> {
  return useState(() => {
    let own: Set<Reset<never>> | undefined;
    return (element: Node | null) => {
      own?.delete(reset);
      if (!element) return;
      // Through `render`, one element can be several parts: a Field and its RadioGroup.
      own = (resets.get(element) ?? new Set()).add(reset);
      resets.set(element, own);
      // One listener serves a whole document or shadow root. React's own is off while it resets after an action.
      element.getRootNode().addEventListener('reset', onReset, true);
    };
  })[0];
}

/**
 * Holds an uncontrolled control's value, so that a reset can return it to the latest default. Give
 * Base UI the returned value and handler in place of the user's three props, and place the ref as
 * for `useFormReset`. `defaultValue` must not be `undefined`. As with a native input, a reset calls
 * no change handler, and a controlled value stays.
 */
export function useResettable<Value, Details extends { isCanceled: boolean }>(
  value: Value | undefined,
  defaultValue: Value,
  onChange: ((value: Value, details: Details) => void) | undefined,
): [value: Value, onChange: (value: Value, details: Details) => void, ref: RefCallback<HTMLElement>] {
  const [own, setOwn] = useState<{ value: Value } | null>({ value: defaultValue });
  // A controlled one renders again too, which restores the hidden input that the browser has just reset.
  const ref = useFormReset(() => setOwn(null));
  if (!own) setOwn({ value: defaultValue });

  function change(next: Value, details: Details): void {
    onChange?.(next, details);
    if (value === undefined && !details.isCanceled) setOwn({ value: next });
  }
  return [value !== undefined ? value : own ? own.value : defaultValue, change, ref];
}
