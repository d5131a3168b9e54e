'use client';
import { createContext, useContext, type CSSProperties, type RefObject } from 'react';
import type { ThemeMessages } from './messages.js';

export type PortalContainer = HTMLElement | ShadowRoot | RefObject<HTMLElement | ShadowRoot | null> | null;

/** What one `Theme` puts on its element, for a portal to repeat. `style` holds only variables. */
export interface ThemeScope {
  className?: string;
  style?: CSSProperties;
  dir?: string;
  lang?: string;
  'data-theme'?: string;
  'data-density'?: string;
}

export interface ThemeSettings {
  /** From the outermost theme to the nearest. */
  scopes: readonly ThemeScope[];
  messages: ThemeMessages;
  locale?: string;
  container?: PortalContainer;
}

export const ThemeContext = createContext<ThemeSettings>({ scopes: [], messages: {} });

export function useTheme(): ThemeSettings {
  return useContext(ThemeContext);
}
