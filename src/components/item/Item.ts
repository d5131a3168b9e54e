import { element, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { variantElement } from '../../core/variant-element.js';
import scale from '../../shared/text/type-scale.module.css';
import styles from './item.module.css';

interface ItemVariants {
  /**
   * The surface.
   * @default 'ghost'
   */
  variant?: 'ghost' | 'outline';
  /**
   * The space around the content.
   * @default 'md'
   */
  size?: 'sm' | 'md';
}

export interface ItemProps extends ElementProps<'div', ItemVariants>, ItemVariants {}

/**
 * A row with media, a title, a description and actions. `render` makes it a link or a list item. With `aria-current`,
 * on it or on its title, it shows as the chosen one.
 */
export const Item = variantElement<ItemProps, HTMLDivElement>('div', 'item-root', styles.root, {
  variant: 'ghost',
  size: 'md',
});

export type ItemMediaProps = ElementProps<'div'>;

/** An icon, an avatar or a picture at the start. */
export const ItemMedia = element('div', 'item-media', styles.media);

export type ItemContentProps = ElementProps<'div'>;

/** Holds the title and the description, and takes the room that is left. */
export const ItemContent = element('div', 'item-content', styles.content);

interface ItemTextVariants {
  /**
   * Keeps it to one line, which ends in an ellipsis.
   * @default false
   */
  truncate?: boolean;
}

export interface ItemTitleProps extends ElementProps<'div', ItemTextVariants>, ItemTextVariants {}

/** The row's name. Rendered as a link or a button, it covers the whole row, and the actions still work. */
export const ItemTitle = variantElement<ItemTitleProps, HTMLDivElement>(
  'div',
  'item-title',
  cx(scale.scale, styles.title),
  {
    truncate: false,
  },
);

export interface ItemDescriptionProps extends ElementProps<'div', ItemTextVariants>, ItemTextVariants {}

/** Supporting text under the title. */
export const ItemDescription = variantElement<ItemDescriptionProps, HTMLDivElement>(
  'div',
  'item-description',
  cx(scale.scale, styles.description),
  { truncate: false },
);

export type ItemActionsProps = ElementProps<'div'>;

/** Controls, a badge or a time at the end. They go under the text when there is no room beside it. */
export const ItemActions = element('div', 'item-actions', styles.actions);
