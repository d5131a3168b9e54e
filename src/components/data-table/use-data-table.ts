'use client';
import { functionalUpdate, useTable, type RowData, type RowSelectionState } from '@tanstack/react-table';
import { useEffect, useMemo, useRef } from 'react';
import { warn } from '../../core/warn.js';
import { plainCell } from './Template.js';
import { search, withSorting } from './compare.js';
import { dataTableFeatures, type DataTableColumn } from './features.js';
import { totalOf, type AnyData, type AnyTable } from './instance.js';
import type { DataTableInstance, DataTableOptions } from './types.js';
import { useStable } from './use-stable.js';
import { sliceHandlers, useTableState } from './use-state.js';
import { useText } from './use-text.js';

const idOf: NonNullable<DataTableOptions<AnyData>['getRowId']> = (row, index, parent) =>
  String(row?.id ?? (parent ? `${parent.id}.${index}` : index));

const accessorsOf = (columns: readonly DataTableColumn<AnyData>[]): unknown[] =>
  (columns as { accessorFn?: unknown; accessorKey?: unknown; columns?: [] }[]).flatMap((column) =>
    column.columns ? accessorsOf(column.columns) : (column.accessorFn ?? column.accessorKey ?? []),
  );

/** TanStack's `useTable` with the features and defaults of `DataTable`. Give the result to the parts. */
export function useDataTable<Data extends RowData>(options: DataTableOptions<Data>): DataTableInstance<Data> {
  const given = options as unknown as DataTableOptions<AnyData>;
  const { paging = 'pages', data: rows, columns: definitions, initialState, onStateChange, ...rest } = given;
  const { locale } = useText();
  const [state, change] = useTableState(given);

  // A server's count goes missing with its rows, while the next page loads.
  const lastCount = useRef(given.rowCount);
  const rowCount = (lastCount.current = given.rowCount ?? (rows?.length ? undefined : lastCount.current));
  const onServer = rowCount !== undefined;

  const defaults = useStable(given.defaultColumn);
  const columns = useMemo(
    () => withSorting(definitions, new Intl.Collator(locale, { numeric: true }), defaults),
    [definitions, locale, defaults],
  );
  // TanStack keeps each row's values, and their order, until it gets another array.
  const readers = useStable([locale, accessorsOf(definitions)]);
  const data = useMemo(() => (readers && rows ? [...rows] : []), [rows, readers]);

  const { pagination, allRowsExcept } = state;
  const { pageIndex, pageSize } = pagination;
  const loaded = useMemo(() => ({ pageIndex: 0, pageSize: pageSize * (pageIndex + 1) }), [pageIndex, pageSize]);
  const getRowId = given.getRowId ?? idOf;
  const loadedIds = allRowsExcept ? data.map((row, index) => getRowId(row, index)) : [];
  const excepted = new Set(allRowsExcept);
  const allLoaded: RowSelectionState = useStable(
    Object.fromEntries(loadedIds.filter((id) => !excepted.has(id)).map((id) => [id, true])),
  );
  const rowSelection = allRowsExcept ? allLoaded : state.rowSelection;
  const manualPagination = onServer || paging === 'none';

  const table = useTable({
    features: dataTableFeatures,
    // These run whenever `data` changes: a refetch would close rows and leave the page, and inline data would loop.
    autoResetAll: false,
    manualSorting: onServer,
    manualFiltering: onServer,
    paginateExpandedRows: manualPagination,
    filterFromLeafRows: Boolean(given.getSubRows),
    enableRowSelection: false,
    sortDescFirst: false,
    globalFilterFn: search,
    getColumnCanGlobalFilter: () => true,
    ...Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined)),
    ...sliceHandlers(change),
    onRowSelectionChange: (updater) =>
      change((now) => {
        if (!now.allRowsExcept) return { rowSelection: functionalUpdate(updater, now.rowSelection) };
        // TanStack resets with a value, and toggles with a function.
        if (typeof updater !== 'function') return { rowSelection: updater, allRowsExcept: null };
        const next = updater(allLoaded);
        return { allRowsExcept: [...new Set([...now.allRowsExcept, ...loadedIds])].filter((id) => !next[id]) };
      }),
    defaultColumn: { size: undefined, minSize: 48, cell: plainCell },
    data,
    columns,
    getRowId,
    rowCount,
    manualPagination,
    state: { ...state, rowSelection, pagination: paging === 'more' ? loaded : pagination },
  });

  const instance: AnyTable = {
    ...table,
    state: { ...table.state, ...state, rowSelection },
    paging,
    setAllRowsExcept: (ids) => change(() => ({ allRowsExcept: ids, rowSelection: {} })),
  };

  // With no rows at all the page is kept, since they may be on their way.
  const lastPage = Math.ceil(totalOf(instance) / pageSize) - 1;
  const rescue = paging === 'pages' && lastPage >= 0 && pageIndex > lastPage ? lastPage : undefined;
  const { setPageIndex } = table;
  useEffect(() => {
    if (rescue !== undefined) setPageIndex(rescue);
  }, [rescue, pageIndex, setPageIndex]);

  if (process.env.NODE_ENV !== 'production') {
    if (given.enableRowSelection && !given.getRowId && data.length > 0 && data[0]?.id == null) {
      warn('The rows of a DataTable have no `id`, so a selection stays at its index when they change. Add `getRowId`.');
    }
  }
  return instance as unknown as DataTableInstance<Data>;
}
