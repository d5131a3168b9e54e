import { element, type ElementProps } from '../../shared/element.js';
import { cx } from '../../shared/merge.js';
import cardStyles from '../card/card.module.css';
import styles from './empty-state.module.css';

export type EmptyStateProps = ElementProps<'div'>;

/** Says why a list or page is empty, and what to do next. */
export const EmptyState = element('div', 'empty-state-root', styles.root);

export type EmptyStateIconProps = ElementProps<'div'>;

/** A tile for an icon. */
export const EmptyStateIcon = element('div', 'empty-state-icon', styles.icon);

export type EmptyStateTitleProps = ElementProps<'h3'>;

/** The heading. Use `render` for another level. */
export const EmptyStateTitle = element('h3', 'empty-state-title', cx(cardStyles.title, styles.title));

export type EmptyStateDescriptionProps = ElementProps<'p'>;

/** Supporting text under the title. */
export const EmptyStateDescription = element(
  'p',
  'empty-state-description',
  cx(cardStyles.description, styles.description),
);

export type EmptyStateActionsProps = ElementProps<'div'>;

/** A row of buttons. */
export const EmptyStateActions = element('div', 'empty-state-actions', cx(cardStyles.footer, styles.actions));
