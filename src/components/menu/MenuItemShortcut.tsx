'use client';
import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import type { ElementProps } from '../../core/element.js';
import { KeysText } from '../../shared/text/KeysText.js';
import { menuPart, Span } from './context.js';
import styles from './item-content.module.css';

export interface MenuItemShortcutProps extends ElementProps<'span'> {
  /** Keys such as `'mod+k'`, written as the user's platform does: ⌘K, or Ctrl+K. Children replace their text. */
  keys?: string;
}

/** Shows a keyboard shortcut at the end of an item. It does not bind the keys. */
export const MenuItemShortcut: ForwardRefExoticComponent<MenuItemShortcutProps & RefAttributes<HTMLSpanElement>> =
  menuPart(Span, 'item-shortcut', styles.shortcut, ({ keys, children, ...props }: MenuItemShortcutProps) => ({
    ...props,
    children: children ?? (keys && <KeysText keys={keys} />),
  }));
