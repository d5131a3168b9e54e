'use client';
import type { Field as Base } from '@base-ui/react/field';
import { useContext, useRef, useState, type Ref } from 'react';
import { mergeRefs } from '../../core/merge.js';
import { useFormReset } from '../../shared/control/reset.js';
import { JoinFormContext } from './form-fields.js';

/** While a validator is pending, a field is neither valid nor invalid. */
const undecided: Base.Root.Props = { validationMode: 'onSubmit', validate: () => new Promise(() => {}) };

/** Read-only inputs are exempt from native constraints, such as `required`. */
function withoutConstraints(field: Element, task: () => void): void {
  const inputs = field.querySelectorAll(':is(input, textarea):not([readonly])');
  inputs.forEach((input) => input.toggleAttribute('readonly', true));
  task();
  inputs.forEach((input) => input.removeAttribute('readonly'));
}

/** Calls back when a value in the field next changes. Returns a function that stops waiting. */
function onceChanged(field: Element, callback: () => void): () => void {
  const observer = new MutationObserver(changed);
  function stop(): void {
    observer.disconnect();
    field.removeEventListener('input', changed);
  }
  function changed(): void {
    stop();
    // A render before React has handled the event would put the old text back.
    setTimeout(callback);
  }
  observer.observe(field, { subtree: true, attributeFilter: ['value', 'aria-checked'] });
  field.addEventListener('input', changed);
  return stop;
}

interface Overrides {
  /** Props that yield to the user's. */
  under?: Base.Root.Props;
  over?: Base.Root.Props;
}

const none: Overrides = {};

/**
 * Makes a field pristine when its form is reset. Base UI's only way is a remount, which would lose
 * focus and the state of the children. So the field is validated once with nothing to fail.
 */
export function useFieldReset(): [Ref<HTMLElement> | undefined, Overrides] {
  const [overrides, setOverrides] = useState(none);
  const join = useContext(JoinFormContext);
  const [joinRef] = useState(() => join?.());
  const stopWatching = useRef<(() => void) | undefined>(undefined);
  const ref = useFormReset(function* (field) {
    stopWatching.current?.();
    const hold = (props: Base.Root.Props): void => setOverrides(({ under }) => ({ under: { ...under, ...props } }));
    const actionsRef = { current: null as Base.Root.Actions | null };
    setOverrides({ over: { ...undecided, actionsRef } });
    yield;
    withoutConstraints(field, () => actionsRef.current?.validate());
    // Base UI forgets that the field was ever changed when it is told that it is not dirty.
    setOverrides({ under: { dirty: false } });
    yield;
    setOverrides({ under: { touched: false, onBlur: () => hold({ touched: true }) } });
    yield;
    // Some controls, such as NumberField, report only the changes that a user makes.
    if (!field.hasAttribute('data-dirty')) return;
    hold({ dirty: false });
    yield;
    stopWatching.current = onceChanged(field, () => hold({ dirty: undefined }));
  });
  return [mergeRefs<HTMLElement>(ref, joinRef), overrides];
}
