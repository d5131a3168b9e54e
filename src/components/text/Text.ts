import type { ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { variantElement } from '../../core/variant-element.js';
import tones from '../../shared/text/tone.module.css';
import typeScale from '../../shared/text/type-scale.module.css';
import inks from '../../shared/text/ink.module.css';
import styles from './text.module.css';

interface TextVariants {
  /**
   * The step of the type scale.
   * @default 'sm'
   */
  size?: 'xs' | 'sm' | 'md' | 'lg' | 'xl';
  /**
   * The font weight.
   * @default 'regular'
   */
  weight?: 'regular' | 'medium' | 'semibold' | 'bold';
  /**
   * The colour. `default` inherits it.
   * @default 'default'
   */
  variant?: 'default' | 'muted' | 'primary' | 'info' | 'success' | 'warning' | 'destructive';
  /**
   * Keeps to one line, and ends in an ellipsis if that cuts it off.
   * @default false
   */
  truncate?: boolean;
}

export interface TextProps extends ElementProps<'p', TextVariants>, TextVariants {}

/** A paragraph on the type scale. Use `render={<span />}` inside a line. */
export const Text = variantElement<TextProps, HTMLParagraphElement>(
  'p',
  'text-root',
  cx(tones.tone, inks.ink, typeScale.scale, styles.root),
  { size: 'sm', weight: 'regular', variant: 'default', truncate: false },
);
