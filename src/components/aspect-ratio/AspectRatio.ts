import { forwardRef } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { slot } from '../../core/slot.js';
import { byWidth, type ByWidth } from '../../shared/layout/by-width.js';
import styles from './aspect-ratio.module.css';

export interface AspectRatioProps extends ElementProps<'div'> {
  /**
   * Width over height, such as `16 / 9`, or values by width: `{ base: 1, md: 16 / 9 }`.
   * @default 1
   */
  ratio?: ByWidth<number>;
}

/** A size that is missing from data divides to 0, NaN or Infinity, and the box would have no height. */
const usable = (ratio = 1): number => (ratio > 0 && ratio < Infinity ? ratio : 1);

/** A box of a fixed shape, which its child fills. It holds the place of an image, a video or a map that has yet to load. */
export const AspectRatio = forwardRef<HTMLDivElement, AspectRatioProps>(function AspectRatio({ ratio, ...props }, ref) {
  const shape = byWidth((at) => ({ '--_ratio': usable(at(ratio)) }));
  return useElement('div', slot('aspect-ratio-root', styles.root, shape, props, { ref }));
});
