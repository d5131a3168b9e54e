'use client';
import { useEffect, useReducer, useRef, useState, type RefCallback } from 'react';
import { listenForReset, resetters, type Resetter } from './reset-event.js';

function createResetter(reset: Resetter['reset'], rerender: () => void) {
  let element: Element | null = null;
  const resetter: Resetter = { reset, rerender, renders: 0 };
  return {
    ref(next: Element | null): void {
      if (element) resetters.get(element)!.delete(resetter);
      element = next;
      if (!next) return;
      resetters.set(next, (resetters.get(next) ?? new Set()).add(resetter));
      listenForReset(next);
    },
    rendered(prepare: Resetter['prepare']): void {
      resetter.renders += 1;
      resetter.prepare = prepare;
    },
    listen: () => void (element && listenForReset(element)),
  };
}

/**
 * Calls `reset` when a form is reset, which Base UI does not notice. Put the returned ref on an input,
 * or on an element around one. The first render's `reset` is kept: use only setters and refs in it.
 * It runs before `form.reset()` returns, or just after an effect or a commit that called it. The
 * latest `prepare` always runs before. See `Resetter` for both.
 */
export function useFormReset<Node extends Element = HTMLElement>(
  reset: (element: Node) => Iterator<void> | void,
  prepare?: (element: Node, late: boolean) => void,
): RefCallback<Node> {
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [own] = useState(() => createResetter(reset as Resetter['reset'], rerender));
  own.rendered(prepare as Resetter['prepare']);
  // The element may since have been moved into a shadow root or a frame.
  useEffect(() => own.listen());
  return own.ref;
}

const isData = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (value as object | null)?.constructor === Object;

/** A default that is written inline is a new object on every render, and yet no new default. */
function isSame(a: unknown, b: unknown, depth = 3): boolean {
  if (Object.is(a, b)) return true;
  if (!isData(a) || !isData(b)) return false;
  return depth === 0 || Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key], depth - 1));
}

/** Puts a plain value straight into a control's inputs, for `FormData` that is read before React can render. */
function writeAhead(element: Element, from: unknown, to: unknown): void {
  if (Object(from) === from || Object(to) === to) return;
  // OTPField's named input follows its root, and Autocomplete's stands before its hidden one.
  const beside = [element.nextElementSibling].filter((next) => next?.matches('input[aria-hidden]'));
  const named = element.matches('input:not([name])')
    ? element.parentElement!.querySelectorAll('[role="combobox"][name]')
    : element.querySelectorAll('[name]');
  for (const input of [element, ...beside, ...named] as HTMLInputElement[]) {
    if (input.type === 'checkbox') {
      // A group decides for its checkboxes.
      if (input === element && !input.closest('[data-slot="checkbox-group-root"]')) input.defaultChecked = !!to;
    } else if (input.type === 'radio') input.defaultChecked = input.value === `${to}`;
    else if (input.name && input.value === `${from ?? ''}`) input.value = input.defaultValue = `${to ?? ''}`;
  }
}

/**
 * Holds an uncontrolled control's value, so that a reset can return it to the latest default, which it
 * then follows until it is changed. Give Base UI the returned value and handler in place of the user's
 * three props, and place the ref as for `useFormReset`. `defaultValue` must not be `undefined`. As with
 * a native input, a reset calls no change handler, and a controlled value stays.
 */
export function useResettable<Value, Details extends { isCanceled: boolean }>(
  value: Value | undefined,
  defaultValue: Value,
  onChange: ((value: Value, details: Details) => void) | undefined,
): [value: Value, onChange: (value: Value, details: Details) => void, ref: RefCallback<HTMLElement>] {
  const [own, setOwn] = useState<{ value: Value; follows?: true } | null>({ value: defaultValue });
  if (!own || (own.follows && !isSame(own.value, defaultValue))) setOwn({ value: defaultValue, follows: true });
  const current = value !== undefined ? value : own ? own.value : defaultValue;
  const resets = useRef(0);
  const ref = useFormReset(
    () => {
      resets.current += 1;
      setOwn(null);
    },
    (element, late) => late && value === undefined && writeAhead(element, current, defaultValue),
  );

  function change(next: Value, details: Details): void {
    const before = resets.current;
    onChange?.(next, details);
    // A handler that resets the form has the last word.
    if (value === undefined && !details.isCanceled && resets.current === before) setOwn({ value: next });
  }
  return [current, change, ref];
}
