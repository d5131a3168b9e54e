'use client';
import { forwardRef, useSyncExternalStore } from 'react';
import { slot } from '../../shared/slot.js';
import { useTheme } from '../../theme/context.js';
import { Kbd, type KbdProps } from '../kbd/Kbd.js';
import { formatKeys, isApple } from './keys.js';

export interface CommandPaletteShortcutProps extends KbdProps {
  /** The keys, such as `'mod+k'`. Children replace their text. */
  keys: string;
}

const never = () => (): void => {};

/** A shortcut as the user's platform writes it: ⌘K, or Ctrl+K. The theme's `keyNames` message translates the keys. */
export const CommandPaletteShortcut = forwardRef<HTMLElement, CommandPaletteShortcutProps>(
  function CommandPaletteShortcut({ keys, ...props }, ref) {
    const apple = useSyncExternalStore(never, isApple, () => false);
    const children = formatKeys(keys, apple, useTheme().messages.keyNames);
    return <Kbd {...slot('command-palette-shortcut', undefined, { children }, props)} ref={ref} />;
  },
);
