import type { Column, ReactTable, Row, RowData, TableFeatures } from '@tanstack/react-table';
import type { dataTableFeatures } from './features.js';
import type { DataTableInstance } from './types.js';

export type Features = typeof dataTableFeatures;
export type AnyData = Record<string, unknown>;
export type AnyRow = Row<Features, AnyData>;
export type AnyColumn = Column<Features, AnyData>;

/** How the parts see any instance. An app's own may lack a feature, so they call its methods with `?.`. */
export type AnyTable = Omit<DataTableInstance<AnyData>, 'state' | 'paging' | 'setAllRowsExcept'> &
  Partial<Pick<DataTableInstance<AnyData>, 'paging' | 'setAllRowsExcept'>> & {
    state: Partial<DataTableInstance<AnyData>['state']>;
  };

export interface TableProp<Kit extends TableFeatures, Data extends RowData> {
  /** What `useDataTable` or TanStack's `useTable` returned. */
  table: ReactTable<Kit, Data>;
}

/** A part's props, as its own code sees them. */
export type Inside<Props> = Omit<Props, 'table'> & { table: AnyTable };

export function nameOf({ id, columnDef: { meta, header } }: AnyColumn): string {
  return meta?.label ?? (typeof header === 'string' && header ? header : id);
}

/** The visible columns, in the order that they stand in. */
export function shownColumns(table: AnyTable): AnyColumn[] {
  return (table.getHeaderGroups().at(-1)?.headers ?? []).map((header) => header.column);
}

/** How many rows match, on every page. */
export function totalOf(table: AnyTable): number {
  return table.options.rowCount ?? table.getFilteredRowModel().rows.length;
}

export function isFiltered({ state }: AnyTable): boolean {
  return Boolean(state.globalFilter || state.columnFilters?.length);
}

export function clearFilters(table: AnyTable): void {
  table.setColumnFilters([]);
  table.setGlobalFilter?.('');
}
