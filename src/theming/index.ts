export { checkContrast, type ContrastPair, type ContrastResult } from './contrast.js';
export { createTheme, type CreateThemeOptions } from './create-theme.js';
export { ThemeError } from './error.js';
export { decodeFile, type ThemeFile } from './file.js';
export { fixContrast } from './fix-contrast.js';
export {
  importTheme,
  type GuessedToken,
  type ImportThemeOptions,
  type ImportThemeResult,
  type LeftoverToken,
} from './import/import-theme.js';
export type { LacquerTheme, Scheme } from './theme.js';
export { themeToCss, type ThemeToCssOptions } from './to-css.js';
export { themeToTokens, type ThemeTokensFile } from './to-tokens.js';
