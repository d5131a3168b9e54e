import { presetSources } from '../generated/theme-sources.js';
import { createTheme, type CreateThemeOptions } from './create-theme.js';
import type { LacquerTheme } from './theme.js';

/** An entry of `tokens/presets.json`. */
export interface PresetSource {
  description: string;
  options: CreateThemeOptions;
  /** Values laid over what `createTheme` gives: for both schemes, then for each. */
  both?: Record<string, string>;
  light?: Record<string, string>;
  dark?: Record<string, string>;
}

export interface Preset extends Pick<PresetSource, 'description' | 'options'> {
  /** The stylesheet is `lacquer-ui/themes/<name>.css`. */
  name: string;
  theme: LacquerTheme;
}

export const presets: readonly Preset[] = Object.entries(presetSources).map(([name, source]) => {
  const { description, options, both } = source;
  const { light, dark } = createTheme(options);
  return {
    name,
    description,
    options,
    theme: { light: { ...light, ...both, ...source.light }, dark: { ...dark, ...both, ...source.dark } },
  };
});
