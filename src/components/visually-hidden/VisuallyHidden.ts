import { element, type ElementProps } from '../../core/element.js';
import styles from '../../shared/text/visually-hidden.module.css';

export type VisuallyHiddenProps = ElementProps<'span'>;

/** Content for screen readers alone. It shows while it holds focus, as a skip link must. */
export const VisuallyHidden = element('span', 'visually-hidden-root', styles.root);
