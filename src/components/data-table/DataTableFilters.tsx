'use client';
import type { RowData, TableFeatures } from '@tanstack/react-table';
import { forwardRef, type MouseEvent, type ReactElement, type RefAttributes } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { localeText } from '../../shared/text/locale-text.js';
import { ChevronDownIcon, CloseLineIcon } from '../icons/index.js';
import { Action } from './Action.js';
import type { FilterWithControl } from './filter.js';
import {
  clearFilters,
  nameOf,
  type AnyColumn,
  type AnyData,
  type Features,
  type Inside,
  type TableProp,
} from './instance.js';
import { useText } from './use-text.js';
import { toText } from './values.js';
import styles from './data-table.module.css';

export interface DataTableFiltersProps<Kit extends TableFeatures, Data extends RowData>
  extends Omit<ElementProps<'div'>, 'children'>, TableProp<Kit, Data> {}

/** A button for each column's filter, which shows its value, and buttons that clear one or all of them. */
export const DataTableFilters = forwardRef<HTMLDivElement, Inside<DataTableFiltersProps<Features, AnyData>>>(
  function DataTableFilters({ table, ...props }, ref) {
    const { messages, locale } = useText();

    function filter(column: AnyColumn): ReactElement | undefined {
      const control = column.getCanFilter() && (column.columnDef.filterFn as FilterWithControl | undefined)?.control;
      const isOn = column.getIsFiltered();
      if (!control && !isOn) return undefined;
      const name = nameOf(column);
      const label = (summary: string): ReactElement => (
        <span {...slot('data-table-label', styles.label, localeText)}>{isOn ? `${name}: ${summary}` : name}</span>
      );
      const trigger = (summary: string): ReactElement => (
        <button
          {...slot('data-table-filter-trigger', styles.trigger, buttonLook(isOn ? 'secondary' : 'outline', 'sm'))}
        >
          {label(summary)}
          {!isOn && <ChevronDownIcon />}
        </button>
      );
      function remove({ currentTarget }: MouseEvent): void {
        currentTarget.parentElement!.querySelector('button')!.focus();
        column.setFilterValue(undefined);
      }
      return (
        <div key={column.id} {...slot('data-table-filter', styles.filter)}>
          {control ? control({ column, trigger }) : label(toText(column.getFilterValue(), locale))}
          {isOn && (
            <Action
              variant="secondary"
              size="icon-sm"
              aria-label={messages.remove?.(name) ?? `Remove ${name}`}
              onClick={remove}
            >
              <CloseLineIcon />
            </Action>
          )}
        </div>
      );
    }

    const children = (
      <>
        {table.getAllLeafColumns().map(filter)}
        {table.state.columnFilters!.length > 0 && (
          <Action variant="ghost" onClick={() => clearFilters(table)}>
            {messages.clearFilters ?? 'Clear filters'}
          </Action>
        )}
      </>
    );
    return useElement('div', slot('data-table-filters', styles.filters, props, { children, ref }));
  },
) as unknown as <Kit extends TableFeatures, Data extends RowData>(
  props: DataTableFiltersProps<Kit, Data> & RefAttributes<HTMLDivElement>,
) => ReactElement;
