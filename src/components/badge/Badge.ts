import type { ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { variantElement } from '../../core/variant-element.js';
import tones from '../../shared/text/tone.module.css';
import inks from '../../shared/text/ink.module.css';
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
