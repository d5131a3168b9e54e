'use client';
import { useEffect } from 'react';
import { readHotkey } from '../../shared/text/hotkey.js';
import { matchesKeys } from '../../shared/text/keys.js';
import type { Entry } from './registry.js';

const editors =
  'textarea, select, [role="textbox"], [role="spinbutton"], input:not([type="checkbox"], [type="radio"], [type="range"])';

/** With or without modifiers, since an editor has its own use for them: Ctrl+B is bold, or moves the caret. */
function isEditing(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Partial<HTMLElement>;
  return Boolean(target.isContentEditable || target.matches?.(editors));
}

export function useHotkey(hotkey: string | undefined, entry: Entry | null): void {
  useEffect(() => {
    if (!hotkey || !entry) return undefined;
    const keys = readHotkey(hotkey);
    if (!keys) return undefined;

    const { anchor, open, isDrawer, setOpen } = entry;
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || !matchesKeys(event, keys) || isEditing(event)) return;
      const isBehindModal = !(isDrawer && open) && anchor.parentElement?.closest('[inert], [aria-hidden="true"]');
      if (isBehindModal) return;
      event.preventDefault();
      if (!event.repeat) setOpen(!open);
    };
    anchor.ownerDocument.addEventListener('keydown', onKeyDown);
    return () => anchor.ownerDocument.removeEventListener('keydown', onKeyDown);
  }, [hotkey, entry]);
}
