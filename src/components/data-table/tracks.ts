import type { CSSProperties } from 'react';
import { cx } from '../../core/merge.js';
import { marker } from '../../core/slot.js';
import { tableClasses } from '../table/family.js';
import { shownColumns, type AnyColumn, type AnyTable } from './instance.js';
import styles from './data-table.module.css';

export type Control = 'select' | 'expand' | 'menu';
type Side = 'start' | 'end';

/** A column as it is drawn: one of the app's, or one of our controls. */
export interface Track {
  key: string;
  column?: AnyColumn;
  control?: Control;
  /** What its heading, cells and footer share. */
  props: {
    className: string;
    style?: CSSProperties;
    'data-column'?: string;
    'data-numeric'?: string;
    'data-pinned'?: Side;
    'data-pinned-edge'?: string;
  };
}

export interface Layout {
  tracks: Track[];
  /** The width of each track, unless it shares the room that is left. */
  widths: (string | undefined)[];
  /** The least width of the table. */
  width: string;
  /** How much of the frame the pinned tracks cover, at its start and its end. */
  covered: string;
}

/** The width of a column of controls, and about the height of a row. The build does not scale an inline style. */
export const controlSize = 'calc(var(--size-lg) * var(--scaling))';

const sum = (lengths: string[]): string => `calc(${['0px', ...lengths].join(' + ')})`;

/** Lays the columns out without measuring, so that a server's HTML is right, and no change of rows moves them. */
export function layOut(table: AnyTable, controls: Record<Control, unknown>): Layout {
  const columns = shownColumns(table);
  const sideOf = (column?: AnyColumn): Side | undefined => column?.getIsPinned?.() || undefined;
  const control = (name: Control, beside: Side) => {
    const side = columns.some((column) => sideOf(column) === beside) ? beside : undefined;
    return controls[name] ? [{ control: name, side, least: controlSize, isFixed: true }] : [];
  };
  const items: { column?: AnyColumn; control?: Control; side?: Side; least: string; isFixed: boolean }[] = [
    ...control('select', 'start'),
    ...control('expand', 'start'),
    ...columns.map((column) => {
      const side = sideOf(column);
      const { size, minSize = 0 } = column.columnDef;
      const { columnSizing } = table.state;
      const isSized = columnSizing && (columnSizing[column.id] ?? size);
      const width = isSized ? column.getSize() : minSize;
      // A definition's width grows with enlarged text, which it would otherwise cut off. A user's own is exact.
      const forText = columnSizing?.[column.id] ? 0 : isSized ? width / 16 : Math.max(8, width / 16);
      const least = `max(${forText}rem * var(--scaling), ${width}px)`;
      return { column, side, least, isFixed: Boolean(isSized || side) };
    }),
    ...control('menu', 'end'),
  ];
  // Some column must take the spare room, or the browser would widen them all.
  const spare = items.every((item) => item.isFixed) && items.filter((item) => item.column && !item.side).at(-1);
  if (spare) spare.isFixed = false;

  const pinned = {
    start: items.filter(({ side }) => side === 'start'),
    end: items.filter(({ side }) => side === 'end'),
  };
  pinned.end.reverse();
  const reach = (side: Side, count?: number): string => sum(pinned[side].slice(0, count).map((item) => item.least));
  // In a narrow frame, pinned columns slide partly away, to leave room for the rest.
  const cap = pinned.start.length && pinned.end.length ? '35cqi' : '60cqi';

  const tracks = items.map((item): Track => {
    const { column, side } = item;
    const meta = column?.columnDef.meta;
    const props: Track['props'] = {
      className: cx(
        marker,
        tableClasses.cell,
        column ? styles.cell : styles.control,
        side && styles.pinned,
        meta?.className,
      ),
      'data-column': column?.id,
      'data-numeric': meta?.numeric ? '' : undefined,
    };
    if (side) {
      const inset = `calc(${reach(side, pinned[side].indexOf(item))} + min(0px, ${cap} - ${reach(side)}))`;
      props.style = side === 'start' ? { insetInlineStart: inset } : { insetInlineEnd: inset };
      props['data-pinned'] = side;
      if (pinned[side].at(-1) === item) props['data-pinned-edge'] = '';
    }
    return { key: column ? `:${column.id}` : item.control!, column, control: item.control, props };
  });

  return {
    tracks,
    widths: items.map((item) => (item.isFixed ? item.least : undefined)),
    width: sum(items.map((item) => item.least)),
    covered: `min(60%, ${reach('start')}) min(60%, ${reach('end')})`,
  };
}
