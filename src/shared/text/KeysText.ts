'use client';
import { useSyncExternalStore, type ReactElement } from 'react';
import { wrapText } from '../../core/text.js';
import { useTheme } from '../../core/theme-context.js';
import { formatKeys, isApple } from './keys.js';

const never = () => (): void => {};

/** A server cannot know the platform, so it writes Ctrl, and Apple's devices change that after hydration. */
export function useKeysText(keys: string | null): string {
  const apple = useSyncExternalStore(never, isApple, () => false);
  return formatKeys(keys ?? '', apple, useTheme().messages);
}

export function KeysText({ keys }: { keys: string }): ReactElement {
  return wrapText(useKeysText(keys));
}
