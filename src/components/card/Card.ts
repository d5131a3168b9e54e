import { element, type ElementProps } from '../../core/element.js';
import styles from './card.module.css';

export type CardProps = ElementProps<'div'>;

/** A raised surface that groups related content. */
export const Card = element('div', 'card-root', styles.root);

export type CardHeaderProps = ElementProps<'div'>;

/** Holds the title, the description and any actions. */
export const CardHeader = element('div', 'card-header', styles.header);

export type CardTitleProps = ElementProps<'h3'>;

/** The heading. Use `render` for another level. */
export const CardTitle = element('h3', 'card-title', styles.title);

export type CardDescriptionProps = ElementProps<'p'>;

/** Supporting text under the title. */
export const CardDescription = element('p', 'card-description', styles.description);

export type CardActionsProps = ElementProps<'div'>;

/** Controls or a badge at the end of the header. */
export const CardActions = element('div', 'card-actions', styles.actions);

export type CardBodyProps = ElementProps<'div'>;

/** The main content. It grows, so the footers of a row of cards line up. */
export const CardBody = element('div', 'card-body', styles.body);

export type CardFooterProps = ElementProps<'div'>;

/** A row of actions. */
export const CardFooter = element('div', 'card-footer', styles.footer);
