import { warn } from '../../shared/warn.js';
import { isGroup, isObject } from '../select/options.js';

/** How the default rows read an item. */
export interface Accessors {
  getValue(item: unknown): unknown;
  getLabel(item: unknown): string;
}

function plainLabel(item: unknown): string {
  if (!isObject(item)) return String(item);
  if (process.env.NODE_ENV !== 'production' && (item.label == null || isObject(item.label))) {
    warn(
      'An item has no text to show or to filter by. Give it a `label` that is a string, or give ' +
        '`itemToStringLabel` to a Combobox and `itemToStringValue` to an Autocomplete.',
    );
  }
  return String(item.label ?? item.value ?? '');
}

/** The item is its own value. */
export const plainAccessors: Accessors = { getValue: (item) => item, getLabel: plainLabel };

/** Base UI judges the whole list by its first entry, and then fails without saying why. */
export function checkGroups(items: readonly unknown[] | undefined): void {
  if (items?.some((item) => isGroup(item) !== isGroup(items[0]))) {
    throw new Error('Lacquer: `items` mixes groups with single items. Put those in a group with no label: { items }.');
  }
}
