'use client';
import { createContext, useCallback, useContext, useEffect, useRef } from 'react';
import { useTheme } from '../../core/theme-context.js';
import type { Asker } from './page.js';
import type { ConfirmOptions } from './options.js';
import type { Queue } from './queue.js';

export const QueueContext = createContext<Queue | null>(null);

/**
 * Returns a function that asks a question in an alert dialog and resolves to the answer. Questions
 * wait their turn, and outlive the component that asked, as a menu item's must, but not its page.
 */
export function useConfirm(): (options: ConfirmOptions) => Promise<boolean> {
  const queue = useContext(QueueContext);
  if (!queue)
    throw new Error('Lacquer: useConfirm() has nowhere to ask. Put a <ConfirmProvider> above this component.');

  const theme = useTheme();
  const askerTheme = useRef(theme);
  useEffect(() => {
    if (askerTheme.current === theme) return;
    askerTheme.current = theme;
    queue.refresh();
  }, [queue, theme]);

  const asker = useRef<Asker>({});
  useEffect(() => {
    const self = asker.current;
    self.unmounted = false;
    return () => {
      self.unmounted = true;
      // A moment later, because Strict Mode unmounts only to mount again.
      queueMicrotask(() => queue.read().forEach((question) => question.page.check()));
    };
  }, [queue]);

  return useCallback((options) => queue.ask(options, askerTheme, asker.current), [queue]);
}
