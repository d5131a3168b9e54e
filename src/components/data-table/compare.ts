import type { DataTableColumn } from './features.js';
import type { AnyData, AnyRow } from './instance.js';
import { fold, isEmpty } from './values.js';

const isQuantity = (value: unknown): boolean =>
  typeof value === 'number' || typeof value === 'bigint' || value instanceof Date;

function comparer(collator: Intl.Collator, numeric?: boolean) {
  const { compare } = collator;
  const read = (row: AnyRow, id: string): unknown => {
    const value = row.getValue(id);
    // Databases send decimals as strings.
    return numeric && value && typeof value === 'string' ? Number(value) : value;
  };
  return (first: AnyRow, second: AnyRow, id: string): number => {
    const a = read(first, id) as number;
    const b = read(second, id) as number;
    if (isEmpty(a) || isEmpty(b)) {
      // TanStack reverses the result of a descending sort, so that is undone here.
      const column = first.table.getColumn(id)!;
      const way = (column.getIsSorted() === 'desc') === !column.columnDef.invertSorting ? -1 : 1;
      return (Number(isEmpty(a)) - Number(isEmpty(b))) * way;
    }
    if (isQuantity(a) && isQuantity(b)) return a < b ? -1 : Number(a > b);
    return a === b ? 0 : compare(String(a), String(b));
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
