'use client';
import type { Header, HeaderGroup } from '@tanstack/react-table';
import type { ReactElement, ReactNode } from 'react';
import { slot } from '../../core/slot.js';
import { Checkbox } from '../checkbox/index.js';
import { TableFooter, TableHeader, TableRow, TableSortButton } from '../table/index.js';
import { VisuallyHidden } from '../visually-hidden/index.js';
import { Resizer } from './Resizer.js';
import { renderTemplate } from './Template.js';
import { nameOf, type AnyData, type AnyTable, type Features } from './instance.js';
import type { Track } from './tracks.js';
import { useText } from './use-text.js';
import styles from './data-table.module.css';

type AnyHeader = Header<Features, AnyData>;

interface BandProps {
  table: AnyTable;
  tracks: Track[];
  /** The `aria-rowindex` of the first row, in a table whose rows are not all drawn. */
  firstIndex?: number;
}

/** Each cell of a row of headers, with the controls' cells in their places. */
function cellsOf({ headers }: HeaderGroup<Features, AnyData>, tracks: Track[]) {
  const cells: { key: string; track: Track; header?: AnyHeader; props: object }[] = [];
  for (let at = 0, next = 0; at < tracks.length;) {
    const track = tracks[at];
    const header = track.column && headers[next++];
    const span = header?.colSpan || 1;
    at += span;
    const last = tracks[at - 1].props;
    const side = track.props['data-pinned'];
    // A group is pinned only if all of its columns are.
    const props = side === last['data-pinned'] && side === 'start' ? track.props : last;
    const isSplit = side !== last['data-pinned'];
    const group = { colSpan: span, 'data-column': undefined, 'data-numeric': undefined };
    cells.push({
      key: track.key,
      track,
      header,
      props: span > 1 ? { ...props, ...group, ...(isSplit && { style: undefined }) } : track.props,
    });
  }
  return cells;
}

export function Head({ table, tracks, firstIndex }: BandProps): ReactElement {
  const { messages, number } = useText();
  const groups = table.getHeaderGroups();

  function controlHeading({ control }: Track): ReactNode {
    const label = messages.selectAllShown ?? 'Select all shown';
    if (control !== 'select' || table.options.enableMultiRowSelection === false) {
      const names = {
        select: messages.selected ?? 'Selected',
        expand: messages.details ?? 'Details',
        menu: messages.actions ?? 'Actions',
      };
      return <VisuallyHidden>{names[control!]}</VisuallyHidden>;
    }
    const isAny = table.getIsSomeRowsSelected();
    const isAll = isAny && table.getIsAllPageRowsSelected();
    return (
      <Checkbox
        aria-label={label}
        checked={isAll}
        indeterminate={isAny && !isAll && table.getIsSomePageRowsSelected()}
        disabled={table.getRowModel().rows.length === 0}
        onCheckedChange={(checked) => table.toggleAllPageRowsSelected(checked)}
      />
    );
  }

  function heading(header: AnyHeader, key: string, props: object): ReactElement {
    const { column } = header;
    const isLeaf = column.columns.length === 0;
    const sorted = column.getIsSorted?.();
    const canResize = isLeaf && column.getCanResize?.();
    const { header: template } = column.columnDef;
    let content = renderTemplate(template, header.getContext());
    if (typeof content === 'string') content = <span {...slot('data-table-label', styles.label)}>{content}</span>;
    // TanStack's default heading of a column with no accessor is empty.
    const isBlank = !template || template === table.getDefaultColumnDef().header;
    if (isBlank && !(template && column.accessorFn)) content = <VisuallyHidden>{nameOf(column)}</VisuallyHidden>;
    return (
      <th
        key={key}
        data-slot="table-head"
        scope="col"
        // Or the edge's name would be read out with every cell.
        aria-label={canResize && typeof template === 'string' ? nameOf(column) : undefined}
        aria-sort={sorted ? (sorted === 'asc' ? 'ascending' : 'descending') : undefined}
        {...props}
      >
        {column.getCanSort?.() ? (
          <TableSortButton className={styles.sort} onClick={column.getToggleSortingHandler()}>
            {content}
            {sorted && table.state.sorting!.length > 1 && <sup aria-hidden>{number(column.getSortIndex() + 1)}</sup>}
          </TableSortButton>
        ) : (
          content
        )}
        {canResize && <Resizer column={column} />}
      </th>
    );
  }

  return (
    <TableHeader>
      {groups.map((group, depth) => (
        <TableRow key={depth} aria-rowindex={firstIndex && firstIndex + depth}>
          {cellsOf(group, tracks).map(({ key, track, header, props }) => {
            if (header && !header.isPlaceholder) return heading(header, key, props);
            if (header || depth < groups.length - 1) return <td key={key} data-slot="table-cell" {...props} />;
            return (
              <th key={key} data-slot="table-head" scope="col" {...props}>
                {controlHeading(track)}
              </th>
            );
          })}
        </TableRow>
      ))}
    </TableHeader>
  );
}

const footerOf = (header?: AnyHeader): unknown => header && !header.isPlaceholder && header.column.columnDef.footer;

export const footerGroups = (table: AnyTable): HeaderGroup<Features, AnyData>[] =>
  table.getFooterGroups().filter((group) => group.headers.some(footerOf));

export function Foot({ table, tracks, firstIndex }: BandProps): ReactNode {
  const groups = footerGroups(table);
  if (groups.length === 0) return null;
  return (
    <TableFooter>
      {groups.map((group, depth) => (
        <TableRow key={depth} aria-rowindex={firstIndex && firstIndex + depth}>
          {cellsOf(group, tracks).map(({ key, header, props }) => (
            <td key={key} data-slot="table-cell" {...props}>
              {header && renderTemplate(footerOf(header), header.getContext())}
            </td>
          ))}
        </TableRow>
      ))}
    </TableFooter>
  );
}
