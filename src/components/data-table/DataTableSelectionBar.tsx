'use client';
import type { RowData, TableFeatures } from '@tanstack/react-table';
import { forwardRef, useEffect, useRef, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import { announce } from '../../core/announce.js';
import { Element, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { localeText } from '../../shared/text/locale-text.js';
import { Button } from '../button/index.js';
import { CloseLineIcon } from '../icons/index.js';
import { Action } from './Action.js';
import { totalOf, type AnyData, type AnyTable, type Features, type Inside, type TableProp } from './instance.js';
import { useFocusRescue } from './use-focus-rescue.js';
import { useText } from './use-text.js';
import styles from './data-table.module.css';

/** What a bulk action acts on. */
export interface DataTableSelection<Data extends RowData> {
  /** The ids of the selected rows, those of a server's other pages included. */
  ids: string[];
  /** The selected rows that are in `data`. */
  rows: Data[];
  /** After "Select all" on a server's rows: act on every row that matches but these ids, and ignore `ids`. Otherwise `null`. */
  allRowsExcept: string[] | null;
  /** How many rows are selected. */
  count: number;
  /** Deselects them all. */
  clear: () => void;
}

export interface DataTableSelectionBarProps<Kit extends TableFeatures, Data extends RowData>
  extends Omit<ElementProps<'div'>, 'children'>, TableProp<Kit, Data> {
  /** The bulk actions, or a function of the selection that returns them. */
  children?: ReactNode | ((selection: DataTableSelection<Data>) => ReactNode);
}

function selectionOf(table: AnyTable): DataTableSelection<AnyData> {
  const { rowSelection = {}, allRowsExcept = null } = table.state;
  const { rowsById } = table.getCoreRowModel();
  // A row that has left `data` is gone, unless `data` is only a part of a server's rows.
  const ids = Object.keys(rowSelection).filter((id) => rowSelection[id] && (rowsById[id] || isPartial(table)));
  return {
    ids,
    rows: ids.flatMap((id) => (rowsById[id] ? [rowsById[id].original] : [])),
    allRowsExcept,
    count: allRowsExcept ? totalOf(table) - allRowsExcept.length : ids.length,
    clear: () => table.resetRowSelection(true),
  };
}

const isPartial = (table: AnyTable): boolean => table.options.rowCount !== undefined;

/** Appears while rows are selected: their count, "Select all" across pages, and your bulk actions. It stays in view. */
export const DataTableSelectionBar = forwardRef<HTMLDivElement, Inside<DataTableSelectionBarProps<Features, AnyData>>>(
  function DataTableSelectionBar({ table, children: actions, ...props }, ref) {
    const { messages, counted } = useText();
    const rescue = useFocusRescue();
    const selection = selectionOf(table);
    const { count } = selection;
    const label = counted('selectedCount', count, '# selected');

    const announced = useRef(count);
    useEffect(() => {
      // One checkbox speaks for itself.
      if (Math.abs(count - announced.current) > 1) announce(label);
      announced.current = count;
    }, [count, label]);
    if (count <= 0) return null;

    const { enableMultiRowSelection, enableRowSelection } = table.options;
    const total = totalOf(table);
    const onServer = isPartial(table);
    const canSelectAll =
      enableMultiRowSelection !== false &&
      (onServer ? table.setAllRowsExcept && count < total && total < Infinity : !table.getIsAllRowsSelected());
    const selectable = (): number => {
      if (onServer) return total;
      const { flatRows } = table.getFilteredRowModel();
      return (enableRowSelection === true ? flatRows : flatRows.filter((row) => row.getCanSelect())).length;
    };
    const selectAll = (): void => (onServer ? table.setAllRowsExcept!([]) : table.toggleAllRowsSelected(true));

    const children = (
      <>
        <span {...slot('data-table-selected-count', styles.count, localeText)}>{label}</span>
        {canSelectAll && selectable() > 0 && (
          <Action variant="ghost" onClick={selectAll}>
            {counted('selectAllCount', selectable(), 'Select all #')}
          </Action>
        )}
        {wrapText(typeof actions === 'function' ? actions(selection) : actions)}
        <Button
          variant="ghost"
          size="icon-sm"
          aria-label={messages.clearSelection ?? 'Clear selection'}
          onClick={selection.clear}
        >
          <CloseLineIcon />
        </Button>
      </>
    );
    const own = { role: 'group', 'aria-label': label, ref: rescue, ...localeText };
    return (
      <Element
        tag="div"
        props={slot('data-table-selection-bar', cx(styles.bar, styles.selection), own, props, { children, ref })}
      />
    );
  },
) as unknown as <Kit extends TableFeatures, Data extends RowData>(
  props: DataTableSelectionBarProps<Kit, Data> & RefAttributes<HTMLDivElement>,
) => ReactElement;
