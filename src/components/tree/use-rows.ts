'use client';
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, type RefObject } from 'react';
import type { Row } from './keys.js';

export interface ShownRows {
  shown: { row: Row; top?: number }[];
  /** The height of all rows, when only some are rendered. */
  height?: number;
  measure?: (element: Element | null) => void;
}

/** The rows to render. In a virtual tree the one at `kept` stays when it scrolls away, so that the focus does. */
export function useRows(
  rows: Row[],
  kept: number,
  scroller: RefObject<HTMLElement | null>,
  virtualized: boolean,
): ShownRows {
  const virtualizer = useVirtualizer({
    enabled: virtualized,
    count: virtualized ? rows.length : 0,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index].getId(), [rows]),
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) =>
        [...new Set([...defaultRangeExtractor(range), kept])].sort((a, b) => a - b),
      [kept],
    ),
    estimateSize: () => 32,
    initialRect: { width: 0, height: 320 },
    overscan: 6,
    useFlushSync: false,
  });
  if (!virtualized) return { shown: rows.map((row) => ({ row })) };
  return {
    shown: virtualizer.getVirtualItems().map(({ index, start }) => ({ row: rows[index], top: start })),
    height: virtualizer.getTotalSize(),
    measure: virtualizer.measureElement,
  };
}
