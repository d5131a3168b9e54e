import { element, type ElementProps } from '../../core/element.js';
import { variantElement } from '../../core/variant-element.js';
import styles from './description-list.module.css';

interface DescriptionListVariants {
  /**
   * Whether details stand beside their term or under it. In a narrow place they go under it anyway.
   * @default 'horizontal'
   */
  orientation?: 'horizontal' | 'vertical';
  /**
   * `divided` draws a line between items.
   * @default 'default'
   */
  variant?: 'default' | 'divided';
}

export interface DescriptionListProps extends ElementProps<'dl', DescriptionListVariants>, DescriptionListVariants {}

/** The facts of one thing, as terms and their details. */
export const DescriptionList = variantElement<DescriptionListProps, HTMLDListElement>(
  'dl',
  'description-list-root',
  styles.root,
  { orientation: 'horizontal', variant: 'default' },
);

export type DescriptionListItemProps = ElementProps<'div'>;

/** One term with its details. */
export const DescriptionListItem = element('div', 'description-list-item', styles.item);

export type DescriptionListTermProps = ElementProps<'dt'>;

/** The name of a fact. */
export const DescriptionListTerm = element('dt', 'description-list-term', styles.term);

export type DescriptionListDetailsProps = ElementProps<'dd'>;

/** The fact. Empty, it shows a dash. */
export const DescriptionListDetails = element('dd', 'description-list-details', styles.details);
