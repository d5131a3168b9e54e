'use client';
import { useSyncExternalStore } from 'react';
import { useTheme } from '../../theme/context.js';
import { formatKeys, isApple } from './keys.js';

const never = () => (): void => {};

/** A server cannot know the platform, so it writes Ctrl, and Apple's devices change that after hydration. */
export function KeysText({ keys }: { keys: string }): string {
  const apple = useSyncExternalStore(never, isApple, () => false);
  return formatKeys(keys, apple, useTheme().messages.keyNames);
}
