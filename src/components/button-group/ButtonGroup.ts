import type { ElementProps } from '../../core/element.js';
import { variantElement } from '../../core/variant-element.js';
import styles from './button-group.module.css';

interface ButtonGroupVariants {
  /**
   * The axis.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical';
}

export interface ButtonGroupProps extends ElementProps<'div', ButtonGroupVariants>, ButtonGroupVariants {}

/** Joins buttons into one shape. Each stays a tab stop. Name it with `aria-label`. */
export const ButtonGroup = variantElement<ButtonGroupProps, HTMLDivElement>(
  'div',
  'button-group-root',
  styles.root,
  { orientation: 'horizontal' },
  { role: 'group' },
);
