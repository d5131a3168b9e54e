import { forwardRef } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { variantElement } from '../../core/variant-element.js';
import { ChevronUpDownIcon } from '../icons/index.js';
import { tableClasses } from './table-classes.js';
import styles from './table.module.css';

interface TableCellVariants {
  /**
   * Aligns to the end, with digits of equal width.
   * @default false
   */
  numeric?: boolean;
  /**
   * Tints the cell.
   * @default false
   */
  selected?: boolean;
}

export interface TableCellProps extends ElementProps<'td', TableCellVariants>, TableCellVariants {}

/** One cell of data. */
export const TableCell = variantElement<TableCellProps, HTMLTableCellElement>('td', 'table-cell', tableClasses.cell, {
  numeric: false,
  selected: false,
});

export interface TableHeadProps extends ElementProps<'th', TableCellVariants>, TableCellVariants {
  /** The order of the rows, on the one column that they are sorted by. */
  sort?: 'ascending' | 'descending' | false;
}

/** The heading of a column, or with `scope="row"` of a row. */
export const TableHead = forwardRef<HTMLTableCellElement, TableHeadProps>(function TableHead(
  { numeric = false, selected = false, sort, ...props },
  ref,
) {
  const own = { scope: 'col', 'aria-sort': sort || undefined };
  return useElement('th', slot('table-head', tableClasses.cell, own, props, { ref }), { numeric, selected });
});

export type TableSortButtonProps = ElementProps<'button'>;

/** The label of a column that can be sorted. It shows the `sort` of its `TableHead`. */
export const TableSortButton = forwardRef<HTMLButtonElement, TableSortButtonProps>(
  function TableSortButton(props, ref) {
    const children = (
      <>
        {wrapText(props.children)}
        <ChevronUpDownIcon className={styles.sortIcon} />
      </>
    );
    return useElement('button', slot('table-sort-button', styles.sort, props, { children, ref }));
  },
);
