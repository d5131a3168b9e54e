'use client';
import { useEffect } from 'react';
import type { PortalContainer } from '../../core/theme-context.js';
import { readHotkey } from '../../shared/text/hotkey.js';
import { matchesKeys } from '../../shared/text/keys.js';
import type { Palette } from './context.js';

function isTyping(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as Partial<HTMLElement>;
  const takesText = target.isContentEditable || target.matches?.('input, textarea, select, [role="spinbutton"]');
  return Boolean(takesText) && !event.ctrlKey && !event.metaKey && !event.altKey && event.key.length === 1;
}

/**
 * Opens and closes a palette when its keys are pressed in the document of `place`, which may be a frame's. The root has
 * no element, so each part that knows a place calls this. The first listener to act keeps the others from acting.
 */
export function useHotkey(palette: Pick<Palette, 'hotkey' | 'handle'> | null, place?: PortalContainer): void {
  const { hotkey, handle } = palette ?? {};
  useEffect(() => {
    if (!hotkey || !handle) return;
    const keys = readHotkey(hotkey);
    if (!keys) return;

    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || event.isComposing || !matchesKeys(event, keys) || isTyping(event)) return;
      event.preventDefault();
      if (event.repeat) return;
      if (handle.isOpen) handle.close();
      else handle.open(null);
    };
    const owner = (place && 'current' in place ? place.current : place)?.ownerDocument ?? document;
    owner.addEventListener('keydown', onKeyDown);
    return () => owner.removeEventListener('keydown', onKeyDown);
  }, [hotkey, handle, place]);
}
