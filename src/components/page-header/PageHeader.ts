import { element, type ElementProps } from '../../core/element.js';
import styles from './page-header.module.css';

export type PageHeaderProps = ElementProps<'div'>;

/** The top of a page: its title, description and actions. Any other child, such as breadcrumbs, takes a row. */
export const PageHeader = element('div', 'page-header-root', styles.root);

export type PageHeaderTitleProps = ElementProps<'h1'>;

/** The page's heading. Use `render` for another level. */
export const PageHeaderTitle = element('h1', 'page-header-title', styles.title);

export type PageHeaderDescriptionProps = ElementProps<'p'>;

/** Supporting text under the title. */
export const PageHeaderDescription = element('p', 'page-header-description', styles.description);

export type PageHeaderActionsProps = ElementProps<'div'>;

/** Buttons beside the title, or below it where the header is narrow. */
export const PageHeaderActions = element('div', 'page-header-actions', styles.actions);
