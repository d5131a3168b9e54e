import { element, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import styles from './sidebar.module.css';

export type SidebarHeaderProps = ElementProps<'div'>;

/** Stays at the top while the body scrolls. */
export const SidebarHeader = element('div', 'sidebar-header', cx(styles.section, styles.header));

export type SidebarFooterProps = ElementProps<'div'>;

/** Stays at the bottom while the body scrolls. */
export const SidebarFooter = element('div', 'sidebar-footer', cx(styles.section, styles.footer));
