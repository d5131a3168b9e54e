'use client';
import { useState } from 'react';
import { isObject, isOption, type SelectOption } from './options.js';

// An app holds either an option's `value` or the whole option, and no prop says which. These read it from what the app
// has held, and from the functions that it gives.

/** The root's functions of a stored value. */
export interface Readers {
  itemToStringLabel?(value: unknown): string;
  itemToStringValue?(value: unknown): string;
  isItemEqualToValue?(itemValue: unknown, value: unknown): boolean;
}

/** The latest `sample` that was defined, since an emptied control no longer shows what its app holds. */
export function useLatest<Sample>(sample: Sample | undefined): Sample | undefined {
  const [latest, setLatest] = useState(() => sample);
  if (sample !== undefined && !Object.is(sample, latest)) setLatest(() => sample);
  return sample ?? latest;
}

/** Calls a reader with something that it may not have been written for. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Whether `held` is a whole option, and not the value of one. */
export function isWhole(held: unknown, options: readonly SelectOption[]): boolean {
  return options.some(({ value }) => isOption(value)) ? options.includes(held as SelectOption) : isOption(held);
}

/** Whether the readers tell two options apart, given them whole or given their values. They do for what they expect. */
export function reads(readers: Readers, options: readonly SelectOption[], what: 'options' | 'values'): boolean {
  const { itemToStringLabel, itemToStringValue, isItemEqualToValue } = readers;
  const pair = options.slice(0, 3).filter(({ value }) => value != null);
  if (pair.length < 2) return true;
  const [a, b] = what === 'options' ? pair : pair.map(({ value }) => value);
  const differ = (read?: (value: unknown) => string): boolean => !read || read(a) !== read(b);
  return attempt(() => differ(itemToStringLabel) && differ(itemToStringValue) && !isItemEqualToValue?.(a, b)) ?? false;
}

/** Whether an item's value is the chosen one, as Base UI decides it. */
export function isChosen(itemValue: unknown, chosen: unknown, equal: Readers['isItemEqualToValue']): boolean {
  return equal && itemValue != null && chosen != null ? equal(itemValue, chosen) : Object.is(itemValue, chosen);
}

/** What stands for a value that has no label. */
export function textOf(value: unknown): string {
  return isObject(value) ? textOf(value.label ?? (isObject(value.value) ? '' : value.value)) : String(value ?? '');
}
