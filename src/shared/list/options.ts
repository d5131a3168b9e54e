import type { ReactNode } from 'react';

/** One choice: what is stored, and what is shown for it. */
export interface SelectOption<Value = unknown> {
  /** What is stored and submitted. */
  value: Value;
  /** What is shown. */
  label: ReactNode;
  /** Whether it cannot be chosen. */
  disabled?: boolean;
}

/** Choices under a heading. */
export interface SelectOptionGroup<Item = SelectOption> {
  /** The heading. */
  label?: ReactNode;
  /** The heading, if there is no `label`. */
  value?: ReactNode;
  /** The options under the heading. */
  items: readonly Item[];
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function isGroup(item: unknown): item is SelectOptionGroup<unknown> {
  return isObject(item) && Array.isArray(item.items);
}

export function isOption(item: unknown): item is SelectOption {
  return isObject(item) && 'value' in item && 'label' in item;
}

/** The items of a list, and of the groups in it. */
export function leaves(items: readonly unknown[] = []): unknown[] {
  return items.flatMap((item) => (isGroup(item) ? item.items : [item]));
}

/** Among groups, one whose `items` is `null` is empty, and is left out. */
export function withoutNullGroups(items: readonly unknown[]): readonly unknown[] {
  const isEmpty = (item: unknown): item is object => isObject(item) && item.items === null && !isOption(item);
  if (!items.some(isEmpty) || !items.some(isGroup)) return items;
  return items.filter((item) => !isEmpty(item));
}

/** The value of a control with `multiple` when nothing is chosen. */
export const nothing: readonly unknown[] = [];

/** What is chosen, as a list. Forms often hold `''` for nothing, so that counts only if `withEmpty`. */
export function chosenOf(value: unknown, multiple?: boolean, withEmpty?: boolean): readonly unknown[] {
  if (multiple && Array.isArray(value)) return value;
  return value == null || (value === '' && !withEmpty) ? nothing : [value];
}

/** Makes the keys of one render of a list. They tell `1` from `'1'`, and a value from its repeats. An object has none of its own. */
export function createKeys(): (value: unknown, index: number) => string | number {
  const seen = new Map<unknown, number>();
  return (value, index) => {
    if (isObject(value) || value === undefined) return index;
    const repeats = seen.get(value) ?? 0;
    seen.set(value, repeats + 1);
    return `${repeats}${typeof value}:${String(value)}`;
  };
}
