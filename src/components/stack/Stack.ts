import type { ElementProps } from '../../core/element.js';
import { variantElement } from '../../core/variant-element.js';
import styles from './stack.module.css';

interface StackVariants {
  /**
   * The axis.
   * @default 'column'
   */
  direction?: 'column' | 'row';
  /**
   * The space between children, as a step of `--spacing-*`.
   * @default 3
   */
  gap?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 8 | 10 | 12;
  /** Alignment across the axis. A column stretches by default, and a row centres. */
  align?: 'start' | 'center' | 'end' | 'stretch' | 'baseline';
  /** Alignment along the axis. */
  justify?: 'start' | 'center' | 'end' | 'between';
  /**
   * Lets children flow onto further lines.
   * @default false
   */
  wrap?: boolean;
}

export interface StackProps extends ElementProps<'div', StackVariants>, StackVariants {}

/** Lays its children out in a column or a row, evenly spaced. */
export const Stack = variantElement<StackProps, HTMLDivElement>('div', 'stack-root', styles.root, {
  direction: 'column',
  gap: 3,
  align: undefined,
  justify: undefined,
  wrap: false,
});
