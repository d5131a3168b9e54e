'use client';
import { useMemo, useRef, useState, type ReactElement, type ReactNode, type RefObject } from 'react';
import { TableBody } from '../table/index.js';
import { Action } from './Action.js';
import { BodyRow, type Placement, type Shared } from './BodyRow.js';
import { SkeletonRows, WideRow } from './StatusRows.js';
import { VirtualLines } from './VirtualLines.js';
import type { ContentOptions } from './content-props.js';
import { clearFilters, isFiltered, totalOf, type AnyData, type AnyRow, type AnyTable } from './instance.js';
import { hasMore, loadMore } from './load-more.js';
import { controlSize } from './tracks.js';
import { same } from './use-stable.js';
import styles from './data-table.module.css';

/** A row, or the detail under one. */
export type Line = AnyRow | { id: string; detailOf: AnyRow };

export function useLines(table: AnyTable, hasDetail: boolean): readonly Line[] {
  const { rows } = table.getRowModel();
  const expanded = hasDetail && table.state.expanded;
  return useMemo(
    () =>
      expanded
        ? rows.flatMap((row): Line | Line[] =>
            row.getIsExpanded() && row.getCanExpand() ? [row, { id: `${row.id}\ndetail`, detailOf: row }] : row,
          )
        : rows,
    [rows, expanded],
  );
}

interface BodyProps {
  table: AnyTable;
  lines: readonly Line[];
  shared: Shared;
  options: ContentOptions<AnyData>;
  element: RefObject<HTMLTableElement | null>;
  firstIndex: number;
}

function selectionOf(row: AnyRow): boolean | 'mixed' | undefined {
  if (!row.getCanSelect?.()) return undefined;
  return row.getIsSelected() || row.getIsAllSubRowsSelected() || (row.getIsSomeSelected() && 'mixed');
}

export function Body({ table, lines: given, shared, options, element, firstIndex }: BodyProps): ReactElement {
  const { virtualized, loading, error, onRetry, onLoadMore, getRowHref, getRowProps, renderDetail } = options;
  const { tracks, text } = shared;
  const { messages } = text;
  const { pageIndex = 0, pageSize = 10 } = table.state.pagination ?? {};
  const isPaged = (table.paging ?? 'pages') === 'pages' && !virtualized;
  // The rows in hand are another page's, or another filter's. A list that grows keeps those that it has.
  const lines = error && isPaged ? [] : given;
  const isBare = lines.length === 0;

  // What replaces the rows takes their height, which is read before they go, so that nothing under the table moves.
  const [held, hold] = useState<{ isBare: boolean; height?: number }>({ isBare });
  if (held.isBare !== isBare) {
    const height = isBare && !virtualized ? element.current?.tBodies[0]?.offsetHeight : undefined;
    hold({ isBare, height: height && (isPaged ? height : Math.min(height, innerHeight)) });
  }
  const isWaiting = loading || (isPaged && pageIndex * pageSize >= totalOf(table) && totalOf(table) > 0);
  const placeholders = Math.min(pageSize, 100);
  const hasWaited = useRef(false);
  hasWaited.current = isBare && (hasWaited.current || isWaiting);

  function message(content: ReactNode, action?: ReactNode, role?: string): ReactElement {
    const room = held.height ? `${held.height}px` : hasWaited.current && `${placeholders} * ${controlSize}`;
    const height = room && isBare && !virtualized ? `min(${room}, 100vh)` : undefined;
    return (
      <WideRow key={role} name="data-table-message" className={styles.message} {...{ tracks, height, role }}>
        {content}
        {action}
      </WideRow>
    );
  }

  function status(): ReactNode {
    if (error && !loading) {
      const isMute = error === true || error instanceof Error;
      const retry = onRetry && <Action onClick={() => onRetry()}>{messages.retry ?? 'Try again'}</Action>;
      return message(isMute ? (messages.unknownError ?? 'Something went wrong') : error, retry, 'alert');
    }
    if (!isBare) return virtualized && loading && hasMore(table) && <SkeletonRows tracks={tracks} count={1} />;
    if (isWaiting) return <SkeletonRows tracks={tracks} count={placeholders} height={held.height} />;
    if (!isFiltered(table)) return message(options.empty ?? messages.noRows ?? 'Nothing here yet');
    const clear = <Action onClick={() => clearFilters(table)}>{messages.clearFilters ?? 'Clear filters'}</Action>;
    return options.noResults ? message(options.noResults) : message(messages.noResults ?? 'No results', clear);
  }

  function draw(index: number, placement?: Placement): ReactElement {
    const line = lines[index];
    if ('detailOf' in line) {
      return (
        <WideRow key={`:${line.id}`} name="data-table-detail" className={styles.detail} {...{ tracks, placement }}>
          {renderDetail!(line.detailOf.original)}
        </WideRow>
      );
    }
    return (
      <BodyRow
        key={`:${line.id}`}
        row={line}
        selected={selectionOf(line)}
        expanded={line.getCanExpand?.() ? line.getIsExpanded() : undefined}
        href={getRowHref?.(line.original)}
        own={getRowProps?.(line.original)}
        {...{ index, shared, placement }}
      />
    );
  }

  const askedAfter = useRef<unknown>(undefined);
  function onEnd(): void {
    // Once for each set of rows, or a server with fewer than it counted would be asked for ever.
    const key = [table.options.data.length, shared.query];
    if (loading || error || same(askedAfter.current, key) || !hasMore(table)) return;
    askedAfter.current = key;
    loadMore(table, onLoadMore);
  }

  return virtualized ? (
    <VirtualLines {...{ lines, draw, firstIndex, onEnd }}>{status()}</VirtualLines>
  ) : (
    <TableBody className={styles.body}>
      {lines.map((_, index) => draw(index))}
      {status()}
    </TableBody>
  );
}
