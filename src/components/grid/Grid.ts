import { forwardRef } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { byWidth, type ByWidth } from '../../shared/layout/by-width.js';
import { spacing, type Gap } from '../../shared/layout/gap.js';
import { count, tracks } from './tracks.js';
import styles from './grid.module.css';

export interface GridProps extends ElementProps<'div'> {
  /**
   * A number of equal columns, or a track list such as `'14rem 1fr'`. Like the other props, it also takes values by
   * width: `{ base: 1, md: 3 }`.
   * @default 1
   */
  columns?: ByWidth<number | string>;
  /** Makes as many columns of at least this width as the grid has room for, up to `columns`. A number is pixels. */
  minColumnWidth?: ByWidth<number | string>;
  /**
   * The space between cells, as a step of `--spacing-*`.
   * @default 4
   */
  gap?: ByWidth<Gap>;
  /**
   * How children stand in a row that is taller than they are.
   * @default 'stretch'
   */
  align?: ByWidth<'start' | 'center' | 'end' | 'stretch' | 'baseline'>;
}

/** Lays its children out in columns. Wide content never widens one. */
export const Grid = forwardRef<HTMLDivElement, GridProps>(function Grid(
  { columns, minColumnWidth, gap, align, ...props },
  ref,
) {
  const layout = byWidth((at) => ({
    ...tracks(at(columns), at(minColumnWidth)),
    '--_gap': spacing(at(gap) ?? 4),
    '--_across': at(align) ?? 'normal',
  }));
  return useElement('div', slot('grid-root', styles.root, layout, props, { ref }));
});

export interface GridItemProps extends ElementProps<'div'> {
  /**
   * The columns that it covers, never more than the grid's `columns`. With `minColumnWidth` their number is unknown, so use `'full'`.
   * @default 1
   */
  span?: ByWidth<number | 'full'>;
  /**
   * The rows that it covers.
   * @default 1
   */
  rowSpan?: ByWidth<number>;
}

/** A cell that covers several columns or rows. Other children of a grid need no wrapper. */
export const GridItem = forwardRef<HTMLDivElement, GridItemProps>(function GridItem({ span, rowSpan, ...props }, ref) {
  const layout = byWidth((at) => ({
    '--_column': at(span) === 'full' ? '1/-1' : `span min(${count(at(span))},var(--_most))`,
    '--_rows': count(at(rowSpan)),
  }));
  return useElement('div', slot('grid-item', styles.item, layout, props, { ref }));
});
