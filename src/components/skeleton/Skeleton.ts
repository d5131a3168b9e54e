import type { ElementProps } from '../../core/element.js';
import { variantElement } from '../../core/variant-element.js';
import styles from './skeleton.module.css';

interface SkeletonVariants {
  /**
   * What it stands in for: a box, a line of text or an avatar.
   * @default 'block'
   */
  shape?: 'block' | 'text' | 'circle';
}

export interface SkeletonProps extends ElementProps<'span', SkeletonVariants>, SkeletonVariants {}

/** Holds the place of content that is loading. Size it with CSS, or give it an element to take the size of. Screen readers skip it, so put `aria-busy` on the region. */
export const Skeleton = variantElement<SkeletonProps, HTMLSpanElement>(
  'span',
  'skeleton-root',
  styles.root,
  { shape: 'block' },
  { 'aria-hidden': true },
);
