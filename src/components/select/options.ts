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

/** What is chosen, as a list. Forms often hold `''` for nothing. */
export function chosenOf(value: unknown): unknown[] {
  return (Array.isArray(value) ? value : [value]).filter((one) => one != null && one !== '');
}
