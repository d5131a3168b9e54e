'use client';
import { useMemo, type ReactNode } from 'react';
import {
  isGroup,
  isObject,
  isOption,
  leaves,
  withoutNullGroups,
  type SelectOption,
} from '../../shared/list/options.js';
import { attempt, isChosen, isWhole, reads, textOf, useLatest, type Readers } from '../../shared/list/stored.js';

export interface Options {
  /** Options, and groups of them. */
  items?: readonly unknown[];
  /** The same without their groups. */
  options?: SelectOption[];
  /** What choosing an option stores. */
  storedOf(option: SelectOption): unknown;
  /** The option that a value stands for. */
  optionOf(value: unknown): SelectOption | undefined;
}

/** A record's keys are strings. Each goes back to the type that the app holds, if it is how such a value is written. */
function fromKey(key: string, heldType: string | undefined): unknown {
  const parsed: unknown = attempt(() => JSON.parse(key));
  return (parsed === null || typeof parsed === heldType) && String(parsed) === key ? parsed : key;
}

function toOptions(items: readonly unknown[], toLabel: Readers['itemToStringLabel']): unknown[] {
  return withoutNullGroups(items).flatMap((item): unknown => {
    if (isGroup(item)) return { ...item, items: toOptions(item.items, toLabel) };
    if (isOption(item)) return item;
    if (item != null) return { value: item, label: toLabel?.(item) ?? (isObject(item) ? item.label : String(item)) };
    const label = attempt(() => toLabel?.(item));
    return label ? { value: null, label } : [];
  });
}

/** An option's label, or else its value as text. */
export const labelOf = ({ label, value }: SelectOption): ReactNode => label ?? textOf(value);

/** Reads a Select's `items`, in the light of what is `chosen`. */
export function useOptions(given: object | null | undefined, chosen: readonly unknown[], readers: Readers): Options {
  const { itemToStringLabel, isItemEqualToValue } = readers;
  const held = useLatest(chosen.find((one) => one != null && one !== ''));
  const heldType = useLatest(chosen.map((one) => typeof one).find((type) => type === 'number' || type === 'boolean'));

  const { items, options, allOptions } = useMemo(() => {
    if (given === undefined) return {};
    const list: unknown[] = Array.isArray(given)
      ? given
      : Object.entries(given ?? {}).map(([key, label]) => ({ value: fromKey(key, heldType), label }));
    const made = toOptions(list, itemToStringLabel);
    const flat = leaves(made) as SelectOption[];
    return {
      items: made,
      options: flat,
      allOptions: given === list && leaves(list).every(isOption) ? flat : undefined,
    };
  }, [given, heldType, itemToStringLabel]);

  let whole = false;
  if (allOptions && held === undefined) {
    whole = !reads(readers, allOptions, 'values') && reads(readers, allOptions, 'options');
  } else if (allOptions && isObject(held) && isWhole(held, allOptions)) {
    // An app may hold an option and still expect values, which it compares with that.
    whole = !attempt(() => isItemEqualToValue?.(held.value, held));
  }

  return useMemo(() => {
    const storedOf = (option: SelectOption): unknown => (whole && option.value != null ? option : option.value);
    const optionOf = (value: unknown): SelectOption | undefined =>
      options?.find((option) => isChosen(storedOf(option), value, isItemEqualToValue));
    return { items, options, storedOf, optionOf };
  }, [items, options, whole, isItemEqualToValue]);
}
