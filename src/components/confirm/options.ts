import type { ReactNode } from 'react';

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
