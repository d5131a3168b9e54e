import type { ElementProps } from '../../core/element.js';
import { variantElement } from '../../core/variant-element.js';
import styles from '../../shared/text/link.module.css';

interface LinkVariants {
  /**
   * When the underline shows. In running text keep it: colour alone does not mark a link.
   * @default 'always'
   */
  underline?: 'always' | 'hover';
}

export interface LinkProps extends ElementProps<'a', LinkVariants>, LinkVariants {}

/** A link in the font of the text around it. Pass a router's link as `render`. */
export const Link = variantElement<LinkProps, HTMLAnchorElement>('a', 'link-root', styles.root, {
  underline: 'always',
});
