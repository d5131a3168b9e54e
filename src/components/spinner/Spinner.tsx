'use client';
import { forwardRef } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import styles from '../../shared/control/spinner.module.css';
import sizes from './sizes.module.css';

interface SpinnerState {
  size: 'sm' | 'md' | 'lg';
}

export interface SpinnerProps extends ElementProps<'span', SpinnerState> {
  /**
   * The diameter.
   * @default 'md'
   */
  size?: SpinnerState['size'];
}

/** Shows that something is under way. `aria-label` says what; it defaults to the theme's `loading` message. */
export const Spinner = forwardRef<HTMLSpanElement, SpinnerProps>(function Spinner({ size = 'md', ...props }, ref) {
  const { loading = 'Loading' } = useTheme().messages;
  const own = { role: 'status', 'aria-label': loading };
  return useElement('span', slot('spinner-root', cx(styles.root, sizes.sized), own, props, { ref }), { size });
});
