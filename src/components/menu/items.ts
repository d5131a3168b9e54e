'use client';
import { Menu as Base } from '@base-ui/react/menu';
import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import type { ElementProps } from '../../shared/element.js';
import { cx } from '../../shared/merge.js';
import { menuPart, Span } from './family.js';
import list from '../../shared/list.module.css';
import styles from './menu.module.css';

interface VariantProps {
  /**
   * `'destructive'` marks an action that deletes something or cannot be undone.
   * @default 'default'
   */
  variant?: 'default' | 'destructive';
}

export interface MenuItemProps extends Base.Item.Props, VariantProps {}

/** An action. Choosing it closes the menu. */
export const MenuItem: ForwardRefExoticComponent<MenuItemProps & RefAttributes<HTMLElement>> = menuPart(
  Base.Item,
  'item',
  cx(list.row, styles.item),
  ({ variant, ...props }: MenuItemProps) => ({ 'data-variant': variant, ...props }),
);

export interface MenuLinkItemProps extends Base.LinkItem.Props, VariantProps {
  /**
   * Whether following the link closes the menu, which would otherwise outlive a client-side navigation.
   * @default true
   */
  closeOnClick?: boolean;
}

/** A link. Give `render` a router's link for client-side navigation. */
export const MenuLinkItem: ForwardRefExoticComponent<MenuLinkItemProps & RefAttributes<Element>> = menuPart(
  Base.LinkItem,
  'link-item',
  cx(list.row, styles.item),
  ({ variant, closeOnClick = true, ...props }: MenuLinkItemProps) => ({
    'data-variant': variant,
    closeOnClick,
    ...props,
  }),
);

export type MenuItemTextProps = ElementProps<'span'>;

/** An item's text. It takes the room that the indicator and shortcut leave. */
export const MenuItemText = menuPart(Span, 'item-text', styles.text);

export type MenuItemTextContentProps = ElementProps<'span'>;

/** Sets an icon beside a label. */
export const MenuItemTextContent = menuPart(Span, 'item-text-content', styles.textContent);

export type MenuItemTextIconProps = ElementProps<'span'>;

/** Sizes and tints an icon from any library. */
export const MenuItemTextIcon = menuPart(Span, 'item-text-icon', styles.icon, (props) => ({
  'aria-hidden': true,
  ...props,
}));

export type MenuItemTextLabelProps = ElementProps<'span'>;

/** The label beside an icon. */
export const MenuItemTextLabel = menuPart(Span, 'item-text-label', styles.text);
