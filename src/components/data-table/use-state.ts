'use client';
import { functionalUpdate, type Updater } from '@tanstack/react-table';
import { useRef, useState } from 'react';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import type { AnyData } from './instance.js';
import type { DataTableOptions, DataTableState } from './types.js';
import { same } from './use-stable.js';

const initial = {
  sorting: [],
  globalFilter: '',
  columnFilters: [],
  pagination: { pageIndex: 0, pageSize: 10 },
  rowSelection: {},
  expanded: {},
  columnVisibility: {},
  columnOrder: [],
  columnPinning: { start: [], end: [] },
  columnSizing: {},
  allRowsExcept: null,
} satisfies DataTableState;

export type Slice = keyof DataTableState;

export const slices = Object.keys(initial) as Slice[];

export const handlerOf = (slice: Slice): string => `on${slice[0].toUpperCase()}${slice.slice(1)}Change`;

/** `over` on top of `base`. A slice that is the same as in `kept` keeps its identity, so TanStack does not work again. */
function overlay(base: DataTableState, over: Partial<DataTableState> = {}, kept = base): DataTableState {
  const state: Record<string, unknown> = {};
  for (const slice of slices) {
    let value: unknown = over[slice] === undefined ? base[slice] : (over[slice] ?? initial[slice]);
    if (slice === 'pagination') {
      // These often come from an address, where anything may stand.
      const { pageIndex, pageSize } = value as DataTableState['pagination'];
      value = {
        pageIndex: Math.max(0, pageIndex | 0),
        pageSize: pageSize >= 1 ? Math.trunc(pageSize) : base.pagination.pageSize,
      };
    }
    state[slice] = same(value, kept[slice]) ? kept[slice] : value;
  }
  return state as unknown as DataTableState;
}

export type Change = (changes: (state: DataTableState) => Partial<DataTableState>) => void;

/**
 * The whole state, of which the app may control any slice. It is held here, not in TanStack, so that a new sort or
 * filter and its return to the first page are one change: one entry in the history, and one request to a server.
 */
export function useTableState(options: DataTableOptions<AnyData>): [DataTableState, Change] {
  const [own, setOwn] = useState(() => overlay(initial, options.initialState));
  const rendered = useRef(own);
  const state = (rendered.current = overlay(own, options.state, rendered.current));
  // Several changes in one event build on each other.
  const latest = useRef({ state, options });
  useClientLayoutEffect(() => {
    latest.current = { state, options };
  });

  const change: Change = (changes) => {
    const { state: before, options: handlers } = latest.current;
    const next = overlay(before, changes(before));
    const refiltered = next.globalFilter !== before.globalFilter || next.columnFilters !== before.columnFilters;
    if ((refiltered || next.sorting !== before.sorting) && next.pagination.pageIndex) {
      next.pagination = { ...next.pagination, pageIndex: 0 };
    }
    // "All" meant the rows that matched then.
    if (refiltered && next.allRowsExcept) Object.assign(next, { allRowsExcept: null, rowSelection: {} });
    const changed = slices.filter((slice) => next[slice] !== before[slice]);
    if (changed.length === 0) return;
    latest.current.state = next;
    setOwn(next);
    for (const slice of changed) handlers[handlerOf(slice) as 'onGlobalFilterChange']?.(next[slice]);
    handlers.onStateChange?.(next);
  };
  return [state, change];
}

/** TanStack's `onSortingChange` and its kin. */
export function sliceHandlers(change: Change): object {
  return Object.fromEntries(
    slices.map((slice) => [
      handlerOf(slice),
      (updater: Updater<unknown>) => change((state) => ({ [slice]: functionalUpdate(updater, state[slice]) ?? null })),
    ]),
  );
}
