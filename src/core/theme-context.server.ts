import type { ThemeSettings } from './theme-context.js';

/** A Server Component can read no context, so it gets the defaults. */
export function useTheme(): ThemeSettings {
  return { scopes: [], messages: {} };
}
