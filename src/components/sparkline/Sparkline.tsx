import { forwardRef } from 'react';
import { Element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import ink from '../../shared/text/ink.module.css';
import { toNumber } from './number.js';
import { sparkPaths } from './paths.js';
import styles from './sparkline.module.css';

interface SparklineState {
  /** The tone, if there is one. */
  variant?: 'primary' | 'info' | 'success' | 'warning' | 'destructive';
}

interface SparklineSlots {
  /** The line. */
  line: ElementSlot<'path'>;
  /** The shade under the line. */
  area: ElementSlot<'path'>;
}

export interface SparklineProps
  extends Omit<ElementProps<'svg', SparklineState>, 'min' | 'max'>, SlotStyling<SparklineSlots> {
  /** The values, evenly spaced. A missing one is a gap. */
  data: readonly (number | string | null | undefined)[] | null | undefined;
  /** The value at the bottom edge, by default the least. Give sparklines the same `min` and `max` to compare them. */
  min?: number;
  /** The value at the top edge, by default the greatest. */
  max?: number;
  /** A tone, in place of the first chart colour. */
  variant?: SparklineState['variant'];
  /** Shades the area under the line. */
  withArea?: boolean;
}

/** A trend in the space of a word. Screen readers skip it unless it has an `aria-label`. */
export const Sparkline = forwardRef<SVGSVGElement, SparklineProps>(function Sparkline(
  { data, min, max, variant, withArea, classNames, slotProps, children, ...props },
  ref,
) {
  const inner = innerSlots('sparkline', { classNames, slotProps });
  const { line, area } = sparkPaths(Array.from(data ?? [], toNumber), min ?? undefined, max ?? undefined);
  const own = {
    viewBox: '0 0 100 100',
    preserveAspectRatio: 'none',
    ...(props['aria-label'] || props['aria-labelledby'] ? { role: 'img' } : { 'aria-hidden': true }),
    children: (
      <>
        {withArea && <Element tag="path" props={inner('area', styles.area, { d: area })} />}
        <Element tag="path" props={inner('line', styles.line, { d: line })} />
        {children}
      </>
    ),
  };
  return useElement('svg', slot('sparkline-root', cx(ink.ink, styles.root), own, props, { ref }), { variant });
});
