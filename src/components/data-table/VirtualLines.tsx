'use client';
import { defaultRangeExtractor, measureElement, useVirtualizer, type Range } from '@tanstack/react-virtual';
import { useCallback, useEffect, useRef, useState, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { slot } from '../../core/slot.js';
import { TableBody } from '../table/index.js';
import type { Placement } from './BodyRow.js';
import styles from './data-table.module.css';

interface VirtualLinesProps {
  lines: readonly { id: string }[];
  draw: (index: number, placement: Placement) => ReactElement;
  /** The `aria-rowindex` of the first line. */
  firstIndex: number;
  /** Called while the last line is drawn. */
  onEnd?: () => void;
  /** Rows that follow the lines. */
  children: ReactNode;
}

const estimate = 40;
const firstLines = Array.from({ length: 16 }, (_, index) => ({
  index,
  start: index * estimate,
  end: (index + 1) * estimate,
}));

/** A body with only the rows in view. Empty rows stand for the rest, since moving rows by hand unsticks the header. */
export function VirtualLines({ lines, draw, firstIndex, onEnd, children }: VirtualLinesProps): ReactElement {
  const body = useRef<HTMLTableSectionElement>(null);
  const [focused, setFocused] = useState(-1);
  const count = lines.length;
  const virtualizer = useVirtualizer<HTMLElement, HTMLTableRowElement>({
    count,
    overscan: 5,
    estimateSize: () => estimate,
    getScrollElement: () => body.current?.closest('table')?.parentElement ?? null,
    getItemKey: useCallback((index: number) => lines[index]?.id, [lines]),
    // In a hidden tab every row measures 0, and so they would all fit.
    measureElement: (row, entry, instance) => measureElement(row, entry, instance) || estimate,
    // The row that has focus stays, with its neighbours for Tab to reach, however far it is scrolled away.
    rangeExtractor: useCallback(
      (range: Range) => {
        const near = focused < 0 ? [] : [focused - 1, focused, focused + 1];
        const indexes = [...defaultRangeExtractor(range), ...near.filter((at) => at >= 0 && at < range.count)];
        return [...new Set(indexes)].sort((a, b) => a - b);
      },
      [focused],
    ),
  });
  const inView = virtualizer.getVirtualItems();
  // A server, and a test with no layout, have no frame to measure.
  const items = inView.length > 0 ? inView : firstLines.slice(0, count);

  const atEnd = inView.at(-1)?.index === count - 1;
  useEffect(() => {
    if (atEnd) onEnd?.();
  });

  const rows: ReactElement[] = [];
  let drawnTo = 0;
  const skipTo = (offset: number): void => {
    if (offset - drawnTo < 1) return;
    const props = { 'aria-hidden': true, style: { blockSize: offset - drawnTo } };
    rows.push(<tr key={`gap${rows.length}`} {...slot('data-table-spacer', styles.spacer, props)} />);
  };
  for (const { index, start, end } of items) {
    skipTo(start);
    rows.push(
      draw(index, { ref: virtualizer.measureElement, 'data-index': index, 'aria-rowindex': firstIndex + index }),
    );
    drawnTo = end;
  }
  skipTo(virtualizer.getTotalSize());

  function onFocus({ target, currentTarget }: FocusEvent): void {
    const row = [...currentTarget.children].find((one) => one.contains(target));
    if (row) setFocused(Number(row.getAttribute('data-index') ?? -1));
  }
  return (
    <TableBody ref={body} className={styles.body} onFocus={onFocus}>
      {rows}
      {children}
    </TableBody>
  );
}
