'use client';
import { createContext } from 'react';

// Base UI's group is controlled here, and so is given `null` while nothing is chosen. That would choose a radio whose
// value is `null`. Until something is chosen, such a radio takes `''`, which a form submits alike.

/** The value of a group in which nothing has been chosen. */
export const unset = Symbol();

/** Whether the group around a radio is `unset`. */
export const UnsetContext = createContext(false);

const nullInputs = new WeakSet<EventTarget>();

/** The props of a radio whose value is `null`, in a group that is `unset`. */
export const nullStandIn = {
  value: '',
  inputRef(input: HTMLInputElement | null): void {
    if (input) nullInputs.add(input);
  },
};

/** The value of the radio that an event has chosen. */
export function chosenValue(value: unknown, { target }: Event): unknown {
  return value === '' && target && nullInputs.has(target) ? null : value;
}
