import type { ElementProps } from '../../shared/element.js';
import { cx } from '../../shared/merge.js';
import { variantElement } from '../../shared/variant-element.js';
import tones from '../../shared/tone.module.css';
import inks from '../text/ink.module.css';
import styles from './badge.module.css';

interface BadgeVariants {
  /**
   * The meaning. Let the label say it too: colour alone does not reach everyone.
   * @default 'default'
   */
  variant?: 'default' | 'primary' | 'outline' | 'info' | 'success' | 'warning' | 'destructive';
}

export interface BadgeProps extends ElementProps<'span', BadgeVariants>, BadgeVariants {}

/** A short status or count. */
export const Badge = variantElement<BadgeProps, HTMLSpanElement>(
  'span',
  'badge-root',
  cx(tones.tone, inks.ink, styles.root),
  {
    variant: 'default',
  },
);
