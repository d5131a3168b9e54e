import { element, type ElementProps } from '../../core/element.js';
import styles from './kbd.module.css';

export type KbdProps = ElementProps<'kbd'>;

/** A key, or a shortcut. It reads left to right in every language. */
export const Kbd = element('kbd', 'kbd-root', styles.root, { dir: 'ltr' });
