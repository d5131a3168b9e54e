import {
  columnFacetingFeature,
  columnFilteringFeature,
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  createExpandedRowModel,
  createFacetedRowModel,
  createFacetedUniqueValues,
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  filterFns,
  globalFilteringFeature,
  rowExpandingFeature,
  rowPaginationFeature,
  rowSelectionFeature,
  rowSortingFeature,
  sortFns,
  tableFeatures,
  type ColumnDef,
  type RowData,
} from '@tanstack/react-table';

/** What a column's `meta` tells the table. */
export interface DataTableColumnMeta {
  /** The column's name in menus, announcements and CSV, if its `header` is not a string. */
  label?: string;
  /** Aligns the column to the end, writes its numbers as the locale does, and sorts its strings as numbers. */
  numeric?: boolean;
  /** Marks the column that names each row and holds its link. By default that is the first with an accessor. */
  primary?: boolean;
  /** A class for the column's heading, cells and footer. */
  className?: string;
}

/** The TanStack features that `DataTable` has. Give their type to `createColumnHelper`, or extend them for `useTable`. */
export const dataTableFeatures = tableFeatures({
  columnFacetingFeature,
  columnFilteringFeature,
  columnOrderingFeature,
  columnPinningFeature,
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  globalFilteringFeature,
  rowExpandingFeature,
  rowPaginationFeature,
  rowSelectionFeature,
  rowSortingFeature,
  expandedRowModel: createExpandedRowModel(),
  facetedRowModel: createFacetedRowModel(),
  facetedUniqueValues: createFacetedUniqueValues(),
  filteredRowModel: createFilteredRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
  sortedRowModel: createSortedRowModel(),
  // All of them, since a column may name any.
  filterFns,
  sortFns,
  columnMeta: {} as DataTableColumnMeta,
});

/** TanStack's `ColumnDef`, for the features that `DataTable` has. */
export type DataTableColumn<Data extends RowData, Value = unknown> = ColumnDef<typeof dataTableFeatures, Data, Value>;
