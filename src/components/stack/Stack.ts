import { forwardRef } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { byWidth, isByWidth, valueAt, type ByWidth } from '../../shared/layout/by-width.js';
import { spacing, type Gap } from '../../shared/layout/gap.js';
import styles from './stack.module.css';

interface StackState {
  /** The axis, at the narrowest width. */
  direction?: 'column' | 'row';
  /** The step of the gap, at the narrowest width. */
  gap?: Gap;
  /** Alignment across the axis, at the narrowest width. */
  align?: 'start' | 'center' | 'end' | 'stretch' | 'baseline';
  /** Alignment along the axis, at the narrowest width. */
  justify?: 'start' | 'center' | 'end' | 'between';
  /** Present if children may wrap, at the narrowest width. */
  wrap?: boolean;
}

export interface StackProps extends ElementProps<'div', StackState> {
  /**
   * The axis. Like the other props, it also takes values by width: `{ base: 'column', md: 'row' }`.
   * @default 'column'
   */
  direction?: ByWidth<StackState['direction']>;
  /**
   * The space between children, as a step of `--spacing-*`.
   * @default 3
   */
  gap?: ByWidth<Gap>;
  /** Alignment across the axis. A column stretches by default, and a row centres. */
  align?: ByWidth<StackState['align']>;
  /** Alignment along the axis. */
  justify?: ByWidth<StackState['justify']>;
  /**
   * Lets children flow onto further lines.
   * @default false
   */
  wrap?: ByWidth<boolean>;
}

/** Lays its children out in a column or a row, evenly spaced. */
export const Stack = forwardRef<HTMLDivElement, StackProps>(function Stack(
  { direction, gap, align, justify, wrap, ...props },
  ref,
) {
  const varying = [direction, gap, align, justify, wrap].some(isByWidth)
    ? byWidth((at) => ({
        '--_flow': `${at(direction) ?? 'column'} ${at(wrap) ? 'wrap' : 'nowrap'}`,
        '--_gap': spacing(at(gap) ?? 3),
        '--_across': at(align) ?? (at(direction) === 'row' ? 'center' : 'normal'),
        '--_along': at(justify)?.replace('between', 'space-between') ?? 'normal',
      }))
    : undefined;

  return useElement('div', slot('stack-root', cx(styles.root, varying && styles.varying), varying, props, { ref }), {
    direction: valueAt(direction, 'base') ?? 'column',
    gap: valueAt(gap, 'base') ?? 3,
    align: valueAt(align, 'base'),
    justify: valueAt(justify, 'base'),
    wrap: valueAt(wrap, 'base') ?? false,
  });
});
