'use client';
import type { RowData } from '@tanstack/react-table';
import { forwardRef, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import { useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import type { ThemeMessages } from '../../core/messages.js';
import { slot, userSlot, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { ThemeContext, useTheme } from '../../core/theme-context.js';
import { DataTableColumnMenu } from './DataTableColumnMenu.js';
import { DataTableContent } from './DataTableContent.js';
import { DataTableFilters } from './DataTableFilters.js';
import { DataTablePagination } from './DataTablePagination.js';
import { DataTableSearch } from './DataTableSearch.js';
import { DataTableSelectionBar, type DataTableSelection } from './DataTableSelectionBar.js';
import { DataTableToolbar } from './DataTableToolbar.js';
import type { ContentOptions, ContentSlots } from './content-props.js';
import type { AnyData } from './instance.js';
import type { DataTableInstance, DataTableOptions } from './types.js';
import { useDataTable } from './use-data-table.js';
import { useStable } from './use-stable.js';
import styles from './data-table.module.css';

interface DataTableSlots extends ContentSlots {
  /** The row above the table. */
  toolbar: ElementSlot<'div'>;
  /** The search field. */
  search: ElementSlot<'input'>;
  /** Holds the filters. */
  filters: ElementSlot<'div'>;
  /** The button of the menu that hides and pins columns. */
  columnMenu: ElementSlot<'button'>;
  /** The `<table>`. */
  content: ElementSlot<'table'>;
  /** The row under the table. It also takes `pageSizes`. */
  pagination: ElementSlot<'div'> & { pageSizes?: readonly number[] };
  /** The bar that appears while rows are selected. */
  selectionBar: ElementSlot<'div'>;
}

/** The props that go to `useDataTable`. */
const tableKeys = [
  'data',
  'columns',
  'getRowId',
  'getSubRows',
  'rowCount',
  'paging',
  'enableRowSelection',
  'state',
  'initialState',
  'onStateChange',
  'onSortingChange',
  'onGlobalFilterChange',
  'onColumnFiltersChange',
  'onPaginationChange',
  'onRowSelectionChange',
  'onExpandedChange',
  'onColumnVisibilityChange',
  'onColumnPinningChange',
  'onColumnSizingChange',
] as const;

/** The props that go to `DataTableContent`. */
const contentKeys = [
  'virtualized',
  'stickyHeader',
  'loading',
  'error',
  'onRetry',
  'onLoadMore',
  'empty',
  'noResults',
  'getRowHref',
  'getRowProps',
  'renderDetail',
  'renderRowMenu',
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
] as const;

type TableKey = (typeof tableKeys)[number];

export interface DataTableProps<Data extends RowData>
  extends
    Omit<ElementProps<'div'>, 'children'>,
    Pick<DataTableOptions<Data>, TableKey>,
    ContentOptions<Data>,
    SlotStyling<DataTableSlots> {
  /** TanStack's other options, such as `meta`, `defaultColumn` or `enableColumnResizing`. */
  options?: Omit<DataTableOptions<Data>, TableKey>;
  /**
   * Whether the toolbar has a search field.
   * @default true
   */
  withSearch?: boolean;
  /**
   * Whether the toolbar has the menu that hides and pins columns.
   * @default true
   */
  withColumnMenu?: boolean;
  /** Your own controls at the end of the toolbar, or a function of the table instance that returns them. */
  toolbar?: ReactNode | ((table: DataTableInstance<Data>) => ReactNode);
  /** The actions on the selected rows. Giving them turns `enableRowSelection` on. */
  renderBulkActions?: (selection: DataTableSelection<Data>, table: DataTableInstance<Data>) => ReactNode;
  /** Replaces the theme's strings for this one. */
  messages?: ThemeMessages;
}

/** Moves the given `keys` out of `props`. */
function take<Props, Key extends keyof Props>(props: Props, keys: readonly Key[]): Pick<Props, Key> {
  const taken = {} as Pick<Props, Key>;
  for (const key of keys) {
    if (props[key] !== undefined) taken[key] = props[key];
    delete props[key];
  }
  return taken;
}

/**
 * A table that sorts, searches, filters, selects and pages its rows. Its ARIA name goes to the `<table>`. The updater
 * that `onSortingChange` and its kin get is always the new value, never a function.
 */
export const DataTable = forwardRef<HTMLDivElement, DataTableProps<AnyData>>(function DataTable(
  {
    options,
    withSearch = true,
    withColumnMenu = true,
    toolbar,
    renderBulkActions,
    messages,
    classNames,
    slotProps,
    ...props
  },
  ref,
) {
  const content = take(props, contentKeys);
  const { virtualized, loading, onLoadMore, renderDetail } = content;
  const table = useDataTable({
    paging: virtualized ? 'none' : 'pages',
    enableRowSelection: Boolean(renderBulkActions),
    getRowCanExpand: renderDetail && (() => true),
    ...options,
    ...take(props, tableKeys),
  });
  const outer = useTheme();
  const theme = useStable(messages ? { ...outer, messages: { ...outer.messages, ...messages } } : outer);
  const part = (name: keyof DataTableSlots): object => userSlot({ classNames, slotProps }, name);
  const extra = typeof toolbar === 'function' ? toolbar(table) : toolbar;

  const children = (
    <ThemeContext.Provider value={theme}>
      <DataTableToolbar {...part('toolbar')}>
        {withSearch && <DataTableSearch table={table} {...part('search')} />}
        <DataTableFilters table={table} {...part('filters')} />
        {withColumnMenu && <DataTableColumnMenu table={table} {...part('columnMenu')} />}
        {wrapText(extra)}
      </DataTableToolbar>
      <DataTableContent table={table} {...merge(content, part('content'))} {...{ classNames, slotProps }} />
      <DataTablePagination {...{ table, loading, onLoadMore }} {...part('pagination')} />
      {table.options.enableRowSelection && (
        <DataTableSelectionBar table={table} {...part('selectionBar')}>
          {(selection) => renderBulkActions?.(selection, table)}
        </DataTableSelectionBar>
      )}
    </ThemeContext.Provider>
  );
  return useElement('div', slot('data-table-root', styles.root, props, { children, ref }));
}) as unknown as <Data extends RowData>(props: DataTableProps<Data> & RefAttributes<HTMLDivElement>) => ReactElement;
