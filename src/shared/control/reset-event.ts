import { flushSync } from 'react-dom';
import { tryFlushSync } from '../../core/flush.js';

/** What one component does when its form is reset. */
export interface Resetter {
  /** A generator resets in steps: each `yield` waits until React has rendered, for every part of the form. */
  reset(element: Element): Iterator<void> | void;
  /** Writes to the DOM just before the browser resets it. `late` says that `reset` has to wait. */
  prepare?(element: Element, late: boolean): void;
  rerender(): void;
  renders: number;
}

/** By element. Through `render`, one can be several parts: a Field and its RadioGroup. */
export const resetters = new WeakMap<Element, Set<Resetter>>();

/** The fields that each `Form` submits, those in popups included. */
export const fieldsOf = new WeakMap<Element, Set<Element>>();

const inputs = 'input, textarea, select';

/** The form, the inputs that belong to it wherever they stand, and everything around those. */
function partsOf(form: HTMLFormElement): [Resetter, Element][] {
  const parts = new Set<Element>([form]);
  const inPopups = [...(fieldsOf.get(form) ?? [])]
    .flatMap((field) => [...field.querySelectorAll<HTMLInputElement>(inputs)])
    .filter((input) => !input.form && !input.hasAttribute('form'));
  // An input named "elements" would hide the property.
  for (const input of [...Reflect.get(HTMLFormElement.prototype, 'elements', form), ...inPopups]) {
    if (!input.matches(inputs)) continue;
    for (let part: Element | null = input; part && part.localName !== 'form'; part = part.parentElement) {
      parts.add(part);
    }
  }
  return [...parts].flatMap((part) => [...(resetters.get(part) ?? [])].map((one): [Resetter, Element] => [one, part]));
}

/** React leaves a checkbox's attribute as it first was, and the browser is about to go back to that. */
function keepChecked(parts: [Resetter, Element][]): void {
  for (const [, part] of parts as [Resetter, HTMLInputElement][]) {
    if (part.matches('input[aria-hidden]')) part.defaultChecked = part.checked;
  }
}

function runSteps(form: HTMLFormElement): void {
  const parts = partsOf(form);
  let running = flushSync(() =>
    parts.flatMap(([one, part]) => one.reset(part) ?? []).filter((steps) => !steps.next().done),
  );
  while (running.length > 0) running = flushSync(() => running.filter((steps) => !steps.next().done));
  keepChecked(parts);
}

/** Finishes the reset as soon as React can render. A submit that comes sooner is held until then. */
function runStepsLater(form: HTMLFormElement): void {
  const root = form.getRootNode();
  let held: SubmitEvent | undefined;
  function hold(event: Event): void {
    if (event.target !== form) return;
    held = event as SubmitEvent;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  root.addEventListener('submit', hold, true);
  queueMicrotask(() => {
    root.removeEventListener('submit', hold, true);
    runSteps(form);
    if (held) form.requestSubmit(held.submitter?.isConnected ? held.submitter : null);
  });
}

function resetForm(form: HTMLFormElement): void {
  const parts = partsOf(form);
  if (parts.length === 0) return;
  // This also renders what the app's own `onReset` has changed.
  const before = parts.map(([one]) => one.renders);
  tryFlushSync(() => parts.forEach(([one]) => one.rerender()));
  const late = parts.every(([one], index) => one.renders === before[index]);
  keepChecked(parts);
  for (const [one, part] of parts) one.prepare?.(part, late);
  (late ? runStepsLater : runSteps)(form);
}

const seen = new WeakSet<Event>();

/**
 * The browser resets after the event and tells nobody, and any listener may still prevent it. So the
 * last moment at which to act before `reset()` returns is as the event's very last listener.
 */
function onReset(event: Event): void {
  const form = event.target as HTMLFormElement;
  if (form.localName !== 'form' || seen.has(event)) return;
  seen.add(event);
  const path = event.composedPath();
  let done = false;
  function finish(): void {
    if (done) return;
    done = true;
    path.forEach((node) => node.removeEventListener('reset', finishIfLast));
    if (!event.defaultPrevented) resetForm(form);
  }
  function finishIfLast(passing: Event): void {
    if (passing === event && (event.cancelBubble || event.currentTarget === path.at(-1))) finish();
  }
  path.forEach((node) => node.addEventListener('reset', finishIfLast));
  // For an event that is stopped before it gets there. After a press, microtasks run while it is still on its way.
  queueMicrotask(() => (event.eventPhase ? setTimeout(finish) : finish()));
}

/** One listener serves a whole document or shadow root. React's own is off while it resets after an action. */
export function listenForReset(element: Element): void {
  for (const root of [element.getRootNode(), element.ownerDocument]) root.addEventListener('reset', onReset, true);
}
