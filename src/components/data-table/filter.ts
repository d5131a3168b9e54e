import type { ReactElement } from 'react';
import type { AnyColumn } from './instance.js';

/** A column's `filterFn` that brings its own control, which `DataTableFilters` shows. */
export type DataTableFilter = (row: { getValue(id: string): unknown }, id: string, value: unknown) => boolean;

export interface ControlProps {
  column: AnyColumn;
  /** Draws the button that opens the control, given the filter's value in words. */
  trigger: (summary: string) => ReactElement;
}

/** A filter carries its control, so that an app ships only the controls of the filters that it imports. */
export interface FilterWithControl extends DataTableFilter {
  control?: (props: ControlProps) => ReactElement;
  autoRemove?: (value: unknown) => boolean;
}
