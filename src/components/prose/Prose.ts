import type { ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { variantElement } from '../../core/variant-element.js';
import scale from '../../shared/text/type-scale.module.css';
import styles from './prose.module.css';

interface ProseVariants {
  /**
   * The size of the body text. Headings and spacing follow it.
   * @default 'md'
   */
  size?: 'sm' | 'md' | 'lg';
}

export interface ProseProps extends ElementProps<'div', ProseVariants>, ProseVariants {}

/**
 * Styles plain HTML, as from Markdown or an editor. It does not sanitise it. Lacquer's parts inside it, and all that
 * they hold, are left alone.
 */
export const Prose = variantElement<ProseProps, HTMLDivElement>('div', 'prose-root', cx(scale.scale, styles.root), {
  size: 'md',
});
