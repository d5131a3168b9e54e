import { forwardRef } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import typeScale from '../../shared/text/type-scale.module.css';
import styles from './heading.module.css';

interface HeadingVariants {
  /** The step of the type scale. By default it follows `level`. */
  size?: 'sm' | 'md' | 'lg' | 'xl' | '2xl' | '3xl';
  /**
   * Keeps to one line, and ends in an ellipsis if that cuts it off.
   * @default false
   */
  truncate?: boolean;
}

export interface HeadingProps extends ElementProps<'h2', HeadingVariants>, HeadingVariants {
  /**
   * The rank in the page's outline, from `h1` to `h6`.
   * @default 2
   */
  level?: 1 | 2 | 3 | 4 | 5 | 6;
}

const sizes = { 1: '2xl', 2: 'xl', 3: 'lg', 4: 'md', 5: 'sm', 6: 'sm' } as const;

/** A heading. Choose `level` for the outline, and `size` for the look. */
export const Heading = forwardRef<HTMLHeadingElement, HeadingProps>(function Heading(
  { level, size, truncate = false, ...props },
  ref,
) {
  return useElement(`h${level ?? 2}`, slot('heading-root', cx(typeScale.scale, styles.root), props, { ref }), {
    size: size ?? sizes[level ?? 2],
    truncate,
  });
});
