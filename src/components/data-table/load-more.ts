import { totalOf, type AnyTable } from './instance.js';

export interface LoadMoreProps {
  /** Called when more rows are wanted, by "Load more" or at the end of a virtual list. Add a server's to `data`. */
  onLoadMore?: () => void;
}

export const loadedCount = (table: AnyTable): number => table.getRowModel().rows.filter((row) => !row.depth).length;

export const hasMore = (table: AnyTable): boolean =>
  table.options.rowCount === undefined
    ? table.paging === 'more' && loadedCount(table) < totalOf(table)
    : table.paging !== 'pages' && table.options.data.length < table.options.rowCount;

/** Asks for the page after the rows that have come, so that asking twice skips none. */
export function loadMore(table: AnyTable, onLoadMore?: () => void): void {
  table.setPagination?.((old) => ({ ...old, pageIndex: Math.ceil(loadedCount(table) / old.pageSize) }));
  onLoadMore?.();
}
