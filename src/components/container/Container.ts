import type { ElementProps } from '../../core/element.js';
import { variantElement } from '../../core/variant-element.js';
import styles from './container.module.css';

interface ContainerVariants {
  /**
   * The greatest width: 30, 40, 48, 64 or 80rem.
   * @default 'lg'
   */
  size?: 'xs' | 'sm' | 'md' | 'lg' | 'xl';
}

export interface ContainerProps extends ElementProps<'div', ContainerVariants>, ContainerVariants {}

/** Centres content, limits its width, and keeps it off the window's edges. */
export const Container = variantElement<ContainerProps, HTMLDivElement>('div', 'container-root', styles.root, {
  size: 'lg',
});
