import { element, type ElementProps } from '../../core/element.js';
import styles from './code.module.css';

export type CodeProps = ElementProps<'code'>;

/** Code in running text. It follows that text's size, reads left to right, and is not translated. */
export const Code = element('code', 'code-root', styles.root, { dir: 'ltr', translate: 'no' });
