'use client';
import { createContext } from 'react';
import type { ButtonSize } from '../../shared/control/button-look.js';

export interface ToggleLookProps {
  /**
   * Whether it has a border while it is not pressed.
   * @default 'ghost'
   */
  variant?: 'ghost' | 'outline';
  /**
   * The height. The `icon` sizes are square and need an `aria-label`.
   * @default 'md'
   */
  size?: ButtonSize;
}

/** The look that a group gives its toggles. */
export const ToggleLookContext = createContext<ToggleLookProps>({});
