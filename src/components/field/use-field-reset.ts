'use client';
import type { Field as Base } from '@base-ui/react/field';
import { useState, type RefCallback } from 'react';
import { useFormReset } from '../../shared/reset.js';

/** While a validator is pending, a field is neither valid nor invalid. */
const undecided: Base.Root.Props = { validationMode: 'onSubmit', validate: () => new Promise(() => {}) };

/** Read-only inputs are exempt from native constraints, such as `required`. */
function withoutConstraints(field: Element, task: () => void): void {
  const inputs = field.querySelectorAll(':is(input, textarea):not([readonly])');
  inputs.forEach((input) => input.toggleAttribute('readonly', true));
  task();
  inputs.forEach((input) => input.removeAttribute('readonly'));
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
export function useFieldReset(): [RefCallback<HTMLElement>, Overrides] {
  const [overrides, setOverrides] = useState(none);
  const ref = useFormReset(function* (field) {
    const actionsRef = { current: null as Base.Root.Actions | null };
    setOverrides({ over: { ...undecided, actionsRef } });
    yield;
    withoutConstraints(field, () => actionsRef.current?.validate());
    // Base UI forgets that the field was ever changed when it is told that it is not dirty.
    setOverrides({ under: { dirty: false } });
    yield;
    setOverrides({ under: { touched: false, onBlur: () => setOverrides({ under: { touched: true } }) } });
  });
  return [ref, overrides];
}
