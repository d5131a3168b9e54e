import type { ReactTable, RowData, TableOptions, TableState } from '@tanstack/react-table';
import type { dataTableFeatures } from './features.js';

/** Everything that a user can change in a table: TanStack's slices, and one of ours. */
export interface DataTableState extends Omit<TableState<typeof dataTableFeatures>, 'columnResizing'> {
  /** After "Select all" on a server's rows, the ids that were then deselected. Otherwise `null`. */
  allRowsExcept: string[] | null;
}

/** The options of `useDataTable`: TanStack's, and these. `onSortingChange` and its kin get a value, never a function. */
export interface DataTableOptions<Data extends RowData> extends Omit<
  TableOptions<typeof dataTableFeatures, Data>,
  | 'features'
  | 'data'
  | 'columns'
  | 'state'
  | 'initialState'
  | 'atoms'
  | 'rowCount'
  | 'getRowId'
  | 'pageCount'
  | 'manualPagination'
> {
  /** The rows. They may be missing while they load. */
  data: readonly Data[] | null | undefined;
  /** TanStack's column definitions. A column with no `size` shares the room that is left. */
  columns: TableOptions<typeof dataTableFeatures, Data>['columns'];
  /** A row's id, which its selection follows. The default is its `id`, or else its index. */
  getRowId?: TableOptions<typeof dataTableFeatures, Data>['getRowId'];
  /**
   * How many rows match on the server, or `Infinity` until the last has come. With it, the server sorts, filters and
   * pages, and `data` is shown as it is.
   */
  rowCount?: number;
  /**
   * Whether rows come in numbered pages, by a "Load more" button, or all at once.
   * @default 'pages'
   */
  paging?: 'pages' | 'more' | 'none';
  /** The slices of state that you control. */
  state?: Partial<DataTableState>;
  /** The first value of each slice that `state` leaves out. */
  initialState?: Partial<DataTableState>;
  /** Called with the whole next state, once for each change. */
  onStateChange?: (state: DataTableState) => void;
}

/** TanStack's table instance, as `useDataTable` returns it. */
export type DataTableInstance<Data extends RowData> = ReactTable<typeof dataTableFeatures, Data> & {
  /** The current state. */
  state: DataTableState;
  /** How the rows come. */
  paging: 'pages' | 'more' | 'none';
  /** Selects every row on the server but these. `null` selects none. */
  setAllRowsExcept: (ids: string[] | null) => void;
};
