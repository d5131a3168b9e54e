'use client';
import type { RowData, TableFeatures } from '@tanstack/react-table';
import { forwardRef, useRef, useState, type ReactElement, type RefAttributes } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { cx, merge } from '../../core/merge.js';
import { innerSlots, userSlot, type SlotStyling } from '../../core/slot.js';
import { createMenuHandle, Menu, MenuContent } from '../menu/index.js';
import { Table, type TableProps } from '../table/index.js';
import { Body, useLines } from './Body.js';
import { Foot, footerGroups, Head } from './bands.js';
import type { ContentOptions, ContentSlots } from './content-props.js';
import type { AnyData, Features, Inside, TableProp } from './instance.js';
import { layOut } from './tracks.js';
import { useAnnouncements } from './use-announcements.js';
import { rescueFocus, useRowRescue } from './use-focus-rescue.js';
import { useStable } from './use-stable.js';
import { useText } from './use-text.js';
import styles from './data-table.module.css';

export interface DataTableContentProps<Kit extends TableFeatures, Data extends RowData>
  extends
    Omit<TableProps, 'classNames' | 'slotProps' | 'stickyHeader'>,
    TableProp<Kit, Data>,
    ContentOptions<Data>,
    SlotStyling<ContentSlots> {}

/** The table itself: header, rows and footer. It draws whichever features its instance has. A caption may be its child. */
export const DataTableContent = forwardRef<HTMLTableElement, Inside<DataTableContentProps<Features, AnyData>>>(
  function DataTableContent(all, ref) {
    const {
      table,
      virtualized,
      stickyHeader = virtualized,
      loading,
      error,
      onRetry,
      onLoadMore,
      empty,
      noResults,
      getRowHref,
      getRowProps,
      renderDetail,
      renderRowMenu,
      classNames,
      slotProps,
      children,
      ...props
    } = all;
    const element = useRef<HTMLTableElement>(null);
    const [menu] = useState(createMenuHandle<string>);
    const text = useText();
    const { options, state } = table;
    const layout = layOut(table, {
      select: options.enableRowSelection,
      expand: options.getRowCanExpand ?? options.getSubRows,
      menu: renderRowMenu,
    });
    const tracks = useStable(layout.tracks);
    const lines = useLines(table, Boolean(renderDetail));

    const query = useStable([state.sorting, state.columnFilters, state.globalFilter]);
    const shown = new Set(tracks.map((track) => track.column));
    const columns = table.getAllLeafColumns().filter((column) => shown.has(column));
    const shared = useStable({
      tracks,
      text,
      menu,
      query,
      meta: options.meta,
      primary: columns.find((one) => one.columnDef.meta?.primary) ?? columns.find((one) => one.accessorFn),
      link: innerSlots('data-table', { classNames, slotProps })('rowLink', styles.link),
    });

    useRowRescue(element);
    useAnnouncements(table, text, Boolean(loading || error), element);
    const page = table.paging === 'more' || virtualized ? 0 : state.pagination?.pageIndex;
    const view = useStable([query, page]);
    const viewed = useRef(view);
    useClientLayoutEffect(() => {
      // Other rows are read from their start.
      if (viewed.current !== view) element.current?.parentElement?.scrollTo?.({ top: 0, behavior: 'instant' });
      viewed.current = view;
    }, [view]);

    const headRows = table.getHeaderGroups().length;
    const unloaded = Math.max(0, (options.rowCount ?? 0) - table.getCoreRowModel().rows.length);
    const isCounted = unloaded < Infinity;
    const beforeFoot = headRows + lines.length + (isCounted ? unloaded : 0);
    const own = {
      'data-slot': 'data-table-content',
      className: styles.content,
      style: { '--_width': layout.width },
      'aria-busy': loading || undefined,
      'aria-rowcount': virtualized ? (isCounted ? beforeFoot + footerGroups(table).length : -1) : undefined,
      ref: element,
    };
    const container = merge(
      {
        'data-slot': 'data-table-container',
        className: cx(styles.container, virtualized && styles.virtual),
        style: { scrollPaddingInline: layout.covered },
      },
      userSlot({ classNames, slotProps }, 'container'),
    );

    return (
      <>
        <Table {...(merge(own, props, { ref }) as TableProps)} stickyHeader={stickyHeader} slotProps={{ container }}>
          {children}
          <colgroup>
            {tracks.map(({ key }, at) => (
              <col key={key} style={{ inlineSize: layout.widths[at] }} />
            ))}
          </colgroup>
          <Head {...{ table, tracks }} firstIndex={virtualized ? 1 : undefined} />
          <Body {...{ table, lines, shared, element }} options={all} firstIndex={headRows + 1} />
          <Foot {...{ table, tracks }} firstIndex={virtualized ? beforeFoot + 1 : undefined} />
        </Table>
        {renderRowMenu && (
          <Menu handle={menu}>
            {({ payload }) => {
              const row = payload === undefined ? undefined : table.getCoreRowModel().rowsById[payload];
              // An item may delete its row, or filter it out, and the button to return to goes with it.
              const finalFocus = (): boolean => {
                const isShown = table.getRowModel().rows.some(({ id }) => id === payload);
                if (!isShown) queueMicrotask(() => rescueFocus(element.current));
                return isShown;
              };
              return (
                <MenuContent align="end" finalFocus={finalFocus}>
                  {row && renderRowMenu(row.original)}
                </MenuContent>
              );
            }}
          </Menu>
        )}
      </>
    );
  },
) as unknown as <Kit extends TableFeatures, Data extends RowData>(
  props: DataTableContentProps<Kit, Data> & RefAttributes<HTMLTableElement>,
) => ReactElement;
