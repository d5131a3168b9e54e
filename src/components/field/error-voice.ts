'use client';
import { createContext, type DOMAttributes, type RefCallback } from 'react';
import { activeElement } from '../../core/active-element.js';
import { announce } from '../../core/announce.js';
import { focusTakenIn, isOrcaDesktop } from '../../core/orca.js';

interface Submit {
  focused: Element | null;
}

const seen = new WeakSet<Element>();

const hasFocus = (error: Element): boolean =>
  Boolean(error.closest('[data-slot="field-root"]')?.matches(':focus-within'));

/** Keeps the error out of its control's description until Orca has read the focus. */
function holdBack(error: Element): void {
  const { id } = error;
  error.removeAttribute('id');
  setTimeout(() => (error.id ||= id), focusTakenIn);
}

/** Keeps a new error from being said as an alert, where the focused control's description says enough. */
function hush(error: Element | null, submit?: Submit): void {
  if (!error || seen.has(error)) return;
  seen.add(error);
  const keptFocus = hasFocus(error) && (!submit || submit.focused === activeElement());
  const isOrca = isOrcaDesktop();
  if (error.hasAttribute('aria-live') || (keptFocus ? !isOrca : !submit)) return;

  error.setAttribute('aria-live', 'off');
  // Focus moves to a server's error just after it appears.
  if (isOrca && !keptFocus) requestAnimationFrame(() => hasFocus(error) && holdBack(error));
  setTimeout(() => {
    error.removeAttribute('aria-live');
    const reached = (error.getRootNode() as ParentNode).querySelector('[data-invalid]:focus-within');
    if (!reached && error.isConnected) announce(error.textContent, error);
  }, focusTakenIn);
}

/** The ref of each `FieldError`. */
export const ErrorVoiceContext = createContext<RefCallback<Element>>((error) => hush(error));

/**
 * A submit moves focus to the first invalid control, which reads its own error. Alerts on top of that would come in no
 * order, and name no field. Makes the ref for a form's errors, and the handlers that tell which came from a submit.
 */
export function createErrorVoice(): [RefCallback<Element>, DOMAttributes<Element>] {
  let submit: Submit | undefined;
  const forget = (): void => (submit = undefined);
  const handlers = {
    onSubmitCapture: () => void (submit = { focused: activeElement() }),
    onKeyDownCapture: forget,
    onPointerDownCapture: forget,
    onInputCapture: forget,
  };
  return [(error) => hush(error, submit), handlers];
}
