import { element, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { cardClasses } from '../card/family.js';
import styles from './empty-state.module.css';

export type EmptyStateProps = ElementProps<'div'>;

/** Says why a list or page is empty, and what to do next. */
export const EmptyState = element('div', 'empty-state-root', styles.root);

export type EmptyStateIconProps = ElementProps<'div'>;

/** A tile for an icon. */
export const EmptyStateIcon = element('div', 'empty-state-icon', styles.icon);

export type EmptyStateTitleProps = ElementProps<'h3'>;

/** The heading. Use `render` for another level. */
export const EmptyStateTitle = element('h3', 'empty-state-title', cx(cardClasses.title, styles.title));

export type EmptyStateDescriptionProps = ElementProps<'p'>;

/** Supporting text under the title. */
export const EmptyStateDescription = element(
  'p',
  'empty-state-description',
  cx(cardClasses.description, styles.description),
);

export type EmptyStateActionsProps = ElementProps<'div'>;

/** A row of buttons. */
export const EmptyStateActions = element('div', 'empty-state-actions', cx(cardClasses.footer, styles.actions));
