'use client';
import type { RowData, TableFeatures } from '@tanstack/react-table';
import { forwardRef, type ReactElement, type RefAttributes } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { localeText } from '../../shared/text/locale-text.js';
import { Button } from '../button/index.js';
import { ChevronDownIcon } from '../icons/index.js';
import { Menu, MenuContent, MenuRadioGroup, MenuRadioItem, MenuTrigger } from '../menu/index.js';
import { Pagination } from '../pagination/index.js';
import { Action } from './Action.js';
import { totalOf, type AnyData, type Features, type Inside, type TableProp } from './instance.js';
import { hasMore, loadedCount, loadMore, type LoadMoreProps } from './load-more.js';
import { resultCount, useText } from './use-text.js';
import styles from './data-table.module.css';

export interface DataTablePaginationProps<Kit extends TableFeatures, Data extends RowData>
  extends Omit<ElementProps<'div'>, 'children'>, TableProp<Kit, Data>, LoadMoreProps {
  /**
   * The page sizes to choose from. With none there is no choice.
   * @default [10, 25, 50, 100]
   */
  pageSizes?: readonly number[];
  /**
   * Shows "Load more" as busy.
   * @default false
   */
  loading?: boolean;
}

/** Says which rows are shown, and has the pages and their size, or "Load more". */
export const DataTablePagination = forwardRef<HTMLDivElement, Inside<DataTablePaginationProps<Features, AnyData>>>(
  function DataTablePagination({ table, pageSizes = [10, 25, 50, 100], loading, onLoadMore, ...props }, ref) {
    const text = useText();
    const { messages, number, counted } = text;
    const { paging = 'pages' } = table;
    const { pageIndex, pageSize } = table.state.pagination!;
    const total = totalOf(table);
    const isPaged = paging === 'pages';
    const skipped = isPaged && pageIndex ? pageIndex * pageSize : 0;
    const isCounted = total < Infinity;
    const last = isPaged ? skipped + pageSize : paging === 'more' ? loadedCount(table) : table.options.data.length;
    const [from, to, all] = [skipped + 1, last, total].map((count) => number(Math.min(count, total)));
    const range = isCounted ? (messages.rowRange?.(from, to, all) ?? `${from}–${to} of ${all}`) : `${from}–${to}`;
    const summary = paging === 'none' && isCounted ? resultCount(text, total) : range;
    const perPage = (size: number): string => counted('pageSize', size, '# per page');

    const children = (
      <>
        <span {...slot('data-table-summary', styles.summary, localeText)}>{total > 0 && last > 0 ? summary : ''}</span>
        {isPaged && total > Math.min(...pageSizes) && (
          <Menu>
            <MenuTrigger render={<Button variant="ghost" size="sm" />}>
              {perPage(pageSize)}
              <ChevronDownIcon />
            </MenuTrigger>
            <MenuContent align="end">
              <MenuRadioGroup value={pageSize} onValueChange={(size) => table.setPageSize(size)}>
                {pageSizes.map((size) => (
                  <MenuRadioItem key={size} value={size} closeOnClick>
                    {perPage(size)}
                  </MenuRadioItem>
                ))}
              </MenuRadioGroup>
            </MenuContent>
          </Menu>
        )}
        {isPaged && total > pageSize && (
          <Pagination
            count={isCounted ? total / pageSize : pageIndex + 2}
            page={pageIndex + 1}
            onPageChange={(page) => table.setPageIndex(page - 1)}
          />
        )}
        {paging === 'more' && hasMore(table) && (
          <Action loading={loading} onClick={() => loadMore(table, onLoadMore)}>
            {messages.loadMore ?? 'Load more'}
          </Action>
        )}
      </>
    );
    return useElement('div', slot('data-table-pagination', styles.bar, props, { children, ref }));
  },
) as unknown as <Kit extends TableFeatures, Data extends RowData>(
  props: DataTablePaginationProps<Kit, Data> & RefAttributes<HTMLDivElement>,
) => ReactElement;
