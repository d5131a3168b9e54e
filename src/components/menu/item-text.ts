'use client';
import type { ElementProps } from '../../core/element.js';
import { menuPart, Span } from './context.js';
import styles from './item-content.module.css';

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
