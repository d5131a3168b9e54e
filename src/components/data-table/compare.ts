import type { DataTableColumn } from './features.js';
import type { AnyData, AnyRow } from './instance.js';
import { fold, isEmpty } from './values.js';

type Key = string | number | bigint | null;

/** What a value is sorted by. Databases send decimals as strings, so a numeric column reads those as numbers. */
function keyOf(given: unknown, numeric?: boolean): Key {
  const isQuantity = given instanceof Date || (numeric && typeof given === 'string' && given);
  const value = isQuantity ? Number(given) : given;
  if (isEmpty(value)) return null;
  return typeof value === 'number' || typeof value === 'bigint' ? value : String(value);
}

function comparer({ compare }: Intl.Collator, numeric?: boolean) {
  // A long sort spends most of its time in `getValue`, unless each row's key is kept.
  let keys: (Key | undefined)[] = [];
  let keysFor: unknown;
  const read = (row: AnyRow, id: string): Key =>
    row.depth ? keyOf(row.getValue(id), numeric) : (keys[row.index] ??= keyOf(row.getValue(id), numeric));

  return (first: AnyRow, second: AnyRow, id: string): number => {
    const { data } = first.table.options;
    if (keysFor !== data) [keysFor, keys] = [data, new Array(data.length)];
    const a = read(first, id);
    const b = read(second, id);
    if (a === b) return 0;
    if (a === null || b === null) {
      // TanStack reverses the result of a descending sort, so that is undone here.
      const column = first.table.getColumn(id)!;
      const isReversed = (column.getIsSorted() === 'desc') === !column.columnDef.invertSorting;
      return (a === null) === isReversed ? -1 : 1;
    }
    if (typeof a === 'string') return typeof b === 'string' ? compare(a, b) : 1;
    return typeof b === 'string' || a < b ? -1 : 1;
  };
}

/** Has every column sort by the locale, with numbers in order and empty values last, unless it says otherwise. */
export function withSorting(
  columns: readonly DataTableColumn<AnyData>[],
  collator: Intl.Collator,
  defaults?: Partial<DataTableColumn<AnyData>>,
): DataTableColumn<AnyData>[] {
  return columns.map((column) => ({
    sortFn: comparer(collator, column.meta?.numeric),
    // Ours sees to empty values itself, and TanStack's check would read each value twice.
    sortUndefined: column.sortFn || defaults?.sortFn ? 'last' : false,
    ...defaults,
    ...column,
    ...('columns' in column && column.columns && { columns: withSorting(column.columns, collator, defaults) }),
  })) as DataTableColumn<AnyData>[];
}

function includes(value: unknown, query: string): boolean {
  if (typeof value === 'string') return fold(value).includes(query);
  if (typeof value === 'number' || typeof value === 'bigint') return String(value).includes(query);
  return Array.isArray(value) && value.some((one) => includes(one, query));
}

/** The search, which ignores case and accents. */
export const search = Object.assign((row: AnyRow, id: string, query: string) => includes(row.getValue(id), query), {
  resolveFilterValue: (query: unknown) => fold(String(query).trim()),
});
