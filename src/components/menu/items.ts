'use client';
import { Menu as Base } from '@base-ui/react/menu';
import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import { cx } from '../../core/merge.js';
import { menuPart } from './context.js';
import list from '../../shared/list/list.module.css';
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
