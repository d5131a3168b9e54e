'use client';
import { createContext, useCallback, useContext, useEffect, useRef, type ReactNode } from 'react';
import { useTheme } from '../../theme/context.js';
import type { Queue } from './queue.js';

/** The question that `confirm()` asks. */
export interface ConfirmOptions {
  /** The question. */
  title: ReactNode;
  /** What follows from agreeing. */
  description?: ReactNode;
  /** The label of the button that agrees. Defaults to the theme's `confirm` message. */
  confirmLabel?: ReactNode;
  /** The label of the button that declines. Defaults to the theme's `cancel` message. */
  cancelLabel?: ReactNode;
  /**
   * Whether the button that agrees looks destructive.
   * @default false
   */
  destructive?: boolean;
  /** Withdraws the question, which then gives `false`. */
  signal?: AbortSignal;
}

export const QueueContext = createContext<Queue | null>(null);

/**
 * Returns a function that asks a question in an alert dialog and resolves to the answer. Questions
 * wait their turn, and outlive the component that asked, as a menu item's must.
 */
export function useConfirm(): (options: ConfirmOptions) => Promise<boolean> {
  const queue = useContext(QueueContext);
  if (!queue)
    throw new Error('Lacquer: useConfirm() has nowhere to ask. Put a <ConfirmProvider> above this component.');

  const theme = useTheme();
  const asker = useRef(theme);
  useEffect(() => {
    if (asker.current === theme) return;
    asker.current = theme;
    queue.refresh();
  }, [queue, theme]);

  return useCallback((options) => queue.ask(options, asker), [queue]);
}
