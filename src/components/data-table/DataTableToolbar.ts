import { element, type ElementProps } from '../../core/element.js';
import styles from './data-table.module.css';

export type DataTableToolbarProps = ElementProps<'div'>;

/** A row above the table for its search, filters and buttons. It wraps when it must. */
export const DataTableToolbar = element('div', 'data-table-toolbar', styles.bar);
