'use client';
import type { RowData, TableFeatures } from '@tanstack/react-table';
import { forwardRef, type ChangeEvent, type KeyboardEvent, type ReactElement, type RefAttributes } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { controlLook } from '../../shared/control/input-look.js';
import type { AnyData, Features, Inside, TableProp } from './instance.js';
import { delayOf, useDraft } from './use-draft.js';
import { useText } from './use-text.js';
import styles from './data-table.module.css';

export interface DataTableSearchProps<Kit extends TableFeatures, Data extends RowData>
  extends Omit<ElementProps<'input'>, 'value' | 'defaultValue'>, TableProp<Kit, Data> {}

/** The field that searches every column. For a server or a long list, it waits for a pause in the typing. */
export const DataTableSearch = forwardRef<HTMLInputElement, Inside<DataTableSearchProps<Features, AnyData>>>(
  function DataTableSearch({ table, ...props }, ref) {
    const label = useText().messages.search ?? 'Search';
    const [value, type, flush] = useDraft(
      String(table.state.globalFilter ?? ''),
      table.setGlobalFilter,
      delayOf(table),
    );
    const own = {
      type: 'search',
      autoComplete: 'off',
      'aria-label': label,
      placeholder: label,
      onChange: (event: ChangeEvent<HTMLInputElement>) => type(event.target.value),
      onKeyDown(event: KeyboardEvent) {
        if (event.key !== 'Enter') return;
        // It is no field of a form around the table.
        event.preventDefault();
        flush();
      },
    };
    return useElement('input', slot('data-table-search', styles.search, controlLook('sm'), own, props, { value, ref }));
  },
) as unknown as <Kit extends TableFeatures, Data extends RowData>(
  props: DataTableSearchProps<Kit, Data> & RefAttributes<HTMLInputElement>,
) => ReactElement;
