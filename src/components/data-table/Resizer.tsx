'use client';
import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import { slot } from '../../core/slot.js';
import { nameOf, type AnyColumn } from './instance.js';
import { useText } from './use-text.js';
import styles from './data-table.module.css';

const step = 16;

const widthOf = (handle: Element): number => handle.closest('th')!.offsetWidth;

/** The edge of a column, which is dragged or stepped. TanStack's own handler starts from `size`, which a column may lack. */
export function Resizer({ column }: { column: AnyColumn }): ReactElement {
  const { messages } = useText();
  const drag = useRef<{ x: number; width: number }>(undefined);
  const [measured, setMeasured] = useState<number>();
  const { table, id } = column;
  const { minSize = 0, maxSize = Infinity } = column.columnDef;
  const name = nameOf(column);
  const atEnd = column.getIsPinned?.() === 'end';

  /** Moves the edge `by` pixels to the right of where it is at `width`. */
  function resize(handle: Element, width: number, by: number): void {
    const way = (getComputedStyle(handle).direction === 'rtl') === atEnd ? 1 : -1;
    const sizes = { [id]: Math.round(Math.min(maxSize, Math.max(minSize, width + by * way))) };
    // The columns before it keep their widths, or the edge would not follow the pointer.
    const cell = handle.closest('th')!;
    for (const other of cell.parentElement!.children as Iterable<HTMLElement>) {
      if (other === cell || atEnd) break;
      if (other.dataset.column) sizes[other.dataset.column] = other.offsetWidth;
    }
    setMeasured(undefined);
    table.setColumnSizing((old) => ({ ...old, ...sizes }));
  }

  const now = measured ?? column.getSize();
  const props = {
    role: 'separator',
    tabIndex: 0,
    'aria-label': messages.resizeColumn?.(name) ?? `Resize ${name}`,
    'aria-orientation': 'vertical' as const,
    'aria-valuenow': now,
    'aria-valuemin': minSize,
    'aria-valuemax': Math.min(maxSize, Math.max(now, 2000)),
    onFocus: ({ currentTarget }: { currentTarget: Element }) => setMeasured(widthOf(currentTarget)),
    onDoubleClick: () => column.resetSize(),
    onKeyDown(event: KeyboardEvent) {
      const by = { ArrowLeft: -step, ArrowRight: step }[event.key];
      if (event.altKey || event.metaKey || (!by && event.key !== 'Enter')) return;
      event.preventDefault();
      if (by) resize(event.currentTarget, widthOf(event.currentTarget), by);
      else column.resetSize();
    },
    onPointerDown({ button, clientX, currentTarget, pointerId }: PointerEvent) {
      if (button) return;
      currentTarget.setPointerCapture(pointerId);
      drag.current = { x: clientX, width: widthOf(currentTarget) };
    },
    onPointerMove({ clientX, currentTarget, pointerId }: PointerEvent) {
      // Capture ends wherever the pointer is released.
      if (!drag.current || !currentTarget.hasPointerCapture(pointerId)) return;
      resize(currentTarget, drag.current.width, clientX - drag.current.x);
    },
  };
  return <span {...slot('data-table-resizer', styles.resizer, props)} />;
}
