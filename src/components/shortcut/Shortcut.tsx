'use client';
import { forwardRef } from 'react';
import { slot } from '../../core/slot.js';
import { Kbd, type KbdProps } from '../kbd/index.js';
import { useKeysText } from '../../shared/text/KeysText.js';

export interface ShortcutProps extends KbdProps {
  /** The keys, such as `'mod+k'`. `mod` is ⌘ on Apple's devices and Ctrl elsewhere. Children replace their text. With neither, it is hidden. */
  keys: string | null;
}

/**
 * A `Kbd` that writes a shortcut as the user's platform does: ⌘K, or Ctrl+K. It does not bind the keys.
 * The theme's `spelledKeyNames` message translates them.
 */
export const Shortcut = forwardRef<HTMLElement, ShortcutProps>(function Shortcut({ keys, ...props }, ref) {
  const own = { children: useKeysText(keys), hidden: !keys && props.children == null };
  return <Kbd {...slot('shortcut-root', undefined, own, props)} ref={ref} />;
});
