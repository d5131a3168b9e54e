'use client';
import { useMemo } from 'react';
import { warn } from '../../core/warn.js';
import { isGroup, isObject, nothing, withoutNullGroups } from '../../shared/list/options.js';

/** How the default rows read an item. */
export interface Accessors {
  getValue(item: unknown): unknown;
  getLabel(item: unknown): string;
}

function plainLabel(item: unknown): string {
  if (!isObject(item)) return String(item ?? '');
  if (process.env.NODE_ENV !== 'production' && (item.label === undefined || isObject(item.label))) {
    warn(
      'An item has no text to show or to filter by. Give it a `label` that is a string, or give ' +
        '`itemToStringLabel` to a Combobox and `itemToStringValue` to an Autocomplete.',
    );
  }
  return String(item.label ?? item.value ?? '');
}

/** The item is its own value. */
export const plainAccessors: Accessors = { getValue: (item) => item, getLabel: plainLabel };

/** A list as Base UI can read it: without `null`, which a server may put anywhere. One that has none stays the same array. */
function cleanItems(given: readonly unknown[] | null): readonly unknown[] {
  const items = withoutNullGroups(given ?? nothing);
  const hasGap = (item: unknown): boolean => item == null || (isGroup(item) && item.items.some(hasGap));
  const clean = items.some(hasGap)
    ? items
        .filter((item) => item != null)
        .map((item) => (isGroup(item) ? { ...item, items: cleanItems(item.items) } : item))
    : items;
  // Base UI judges the whole list by its first entry, and then fails without saying why.
  if (clean.some((item) => isGroup(item) !== isGroup(clean[0]))) {
    throw new Error('Lacquer: `items` mixes groups with single items. Put those in a group with no label: { items }.');
  }
  return clean;
}

/** `cleanItems` for a prop, which may also be absent or a collection. */
export function useCleanItems<Items>(given: Items): Items {
  return useMemo(
    () => (given === null || Array.isArray(given) ? (cleanItems(given as unknown[] | null) as Items) : given),
    [given],
  );
}
