import { forwardRef } from 'react';
import { element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import { useScrollFocus } from '../../core/use-scroll-focus.js';
import { variantElement } from '../../core/variant-element.js';
import { tableClasses } from './table-classes.js';
import { useStickyHeader } from './use-sticky-header.js';
import styles from './table.module.css';

interface TableSlots {
  /** The frame, which scrolls. Limit its height for a sticky header. */
  container: ElementSlot<'div'>;
}

export interface TableProps extends ElementProps<'table', { sticky: boolean }>, SlotStyling<TableSlots> {
  /**
   * Keeps the header in view while the rows scroll: inside the frame if its height is limited, else in the
   * `ScrollArea` or dialog's body around it. A table that a Server Component renders does only the first.
   * @default false
   */
  stickyHeader?: boolean;
}

/** A table in a frame that scrolls sideways when it must, by keyboard too. */
export const Table = forwardRef<HTMLTableElement, TableProps>(function Table(
  { stickyHeader = false, classNames, slotProps, ...props },
  ref,
) {
  const inner = innerSlots('table', { classNames, slotProps });
  const table = useElement('table', slot('table-root', styles.root, props, { ref }), { sticky: stickyHeader });
  const frame = { ref: useStickyHeader(stickyHeader), hidden: props.hidden, children: table };
  return useElement('div', inner('container', styles.container, useScrollFocus(), frame));
});

export type TableCaptionProps = ElementProps<'caption'>;

/** The name of the table, shown above it. */
export const TableCaption = element('caption', 'table-caption', styles.caption);

export type TableHeaderProps = ElementProps<'thead'>;

/** The rows of column headings. */
export const TableHeader = element('thead', 'table-header', cx(styles.band, styles.header));

export type TableBodyProps = ElementProps<'tbody'>;

/** The rows of data. */
export const TableBody = element('tbody', 'table-body', styles.body);

export type TableFooterProps = ElementProps<'tfoot'>;

/** The rows of totals. */
export const TableFooter = element('tfoot', 'table-footer', styles.band);

interface TableRowVariants {
  /**
   * Tints the row. Say so to screen readers too, with a checkbox in it.
   * @default false
   */
  selected?: boolean;
}

export interface TableRowProps extends ElementProps<'tr', TableRowVariants>, TableRowVariants {}

/** One row. */
export const TableRow = variantElement<TableRowProps, HTMLTableRowElement>('tr', 'table-row', tableClasses.row, {
  selected: false,
});
