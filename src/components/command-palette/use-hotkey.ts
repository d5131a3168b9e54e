'use client';
import type { Dialog } from '@base-ui/react/dialog';
import { useEffect } from 'react';
import { warn } from '../../shared/warn.js';
import { isApple, matchesKeys, parseKeys, unknownModifier } from '../shortcut/keys.js';

function isTyping(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Partial<HTMLElement>;
  const takesText = target.isContentEditable || target.matches?.('input, textarea, select, [role="spinbutton"]');
  return Boolean(takesText) && !event.ctrlKey && !event.metaKey && !event.altKey && event.key.length === 1;
}

/** Opens and closes a dialog when the keys are pressed anywhere on the page. */
export function useHotkey(hotkey: string | undefined, handle: Dialog.Handle<unknown>): void {
  useEffect(() => {
    if (!hotkey) return;
    const keys = parseKeys(hotkey, isApple());
    if (process.env.NODE_ENV !== 'production' && unknownModifier(keys) !== undefined) {
      warn(`The hotkey "${hotkey}" has an unknown modifier. Join mod, ctrl, alt, shift or meta to one key: "mod+k".`);
    }
    if (unknownModifier(keys) !== undefined) return;

    function onKeyDown(event: KeyboardEvent): void {
      if (event.defaultPrevented || event.isComposing || !matchesKeys(event, keys) || isTyping(event)) return;
      event.preventDefault();
      if (event.repeat) return;
      if (handle.isOpen) handle.close();
      else handle.open(null);
    }
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, [hotkey, handle]);
}
