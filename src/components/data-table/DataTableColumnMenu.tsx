'use client';
import type { RowData, TableFeatures } from '@tanstack/react-table';
import { forwardRef, type ReactElement, type RefAttributes } from 'react';
import { slot } from '../../core/slot.js';
import { buttonLook } from '../../shared/control/button-look.js';
import {
  Menu,
  MenuCheckboxItem,
  MenuContent,
  MenuSeparator,
  MenuSubmenu,
  MenuSubmenuContent,
  MenuSubmenuTrigger,
  MenuTrigger,
  type MenuTriggerProps,
} from '../menu/index.js';
import {
  nameOf,
  shownColumns,
  type AnyData,
  type AnyTable,
  type Features,
  type Inside,
  type TableProp,
} from './instance.js';
import { useText } from './use-text.js';
import styles from './data-table.module.css';

export interface DataTableColumnMenuProps<Kit extends TableFeatures, Data extends RowData>
  extends Omit<MenuTriggerProps, 'handle' | 'payload'>, TableProp<Kit, Data> {}

function Items({ table }: { table: AnyTable }): ReactElement {
  const { messages } = useText();
  const shown = shownColumns(table);
  const all = table.getAllLeafColumns();
  const hideable = all.filter((column) => column.getCanHide?.());
  const pinnable = all.filter((column) => shown.includes(column) && column.getCanPin?.());
  const sides = [
    ['start', messages.pinToStart ?? 'Pin to start'],
    ['end', messages.pinToEnd ?? 'Pin to end'],
  ] as const;
  return (
    <>
      {hideable.map((column) => (
        <MenuCheckboxItem
          key={column.id}
          checked={column.getIsVisible()}
          disabled={shown.length === 1 && shown[0] === column}
          onCheckedChange={(checked) => column.toggleVisibility(checked)}
        >
          {nameOf(column)}
        </MenuCheckboxItem>
      ))}
      {hideable.length > 0 && pinnable.length > 0 && <MenuSeparator />}
      {pinnable.length > 0 &&
        sides.map(([side, label]) => (
          <MenuSubmenu key={side}>
            <MenuSubmenuTrigger>{label}</MenuSubmenuTrigger>
            <MenuSubmenuContent>
              {pinnable.map((column) => (
                <MenuCheckboxItem
                  key={column.id}
                  checked={column.getIsPinned() === side}
                  onCheckedChange={(checked) => column.pin(checked && side)}
                >
                  {nameOf(column)}
                </MenuCheckboxItem>
              ))}
            </MenuSubmenuContent>
          </MenuSubmenu>
        ))}
    </>
  );
}

/** A button whose menu hides and pins columns. Children replace its label. */
export const DataTableColumnMenu = forwardRef<HTMLButtonElement, Inside<DataTableColumnMenuProps<Features, AnyData>>>(
  function DataTableColumnMenu({ table, ...props }, ref) {
    const own = { children: useText().messages.columns ?? 'Columns', render: <button /> };
    return (
      <Menu>
        <MenuTrigger
          {...slot('data-table-column-menu', styles.last, buttonLook('outline', 'sm'), own, props, { ref })}
        />
        <MenuContent align="end">
          <Items table={table} />
        </MenuContent>
      </Menu>
    );
  },
) as unknown as <Kit extends TableFeatures, Data extends RowData>(
  props: DataTableColumnMenuProps<Kit, Data> & RefAttributes<HTMLButtonElement>,
) => ReactElement;
