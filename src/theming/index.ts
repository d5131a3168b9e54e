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
} from './import/import-theme.js';
export type { LeftoverToken } from './import/leftover.js';
export type { TokenSuggestion } from './import/roles/suggest.js';
export type { ThemeVariant } from './import/variants.js';
export type { SchemeVerdict } from './import/verdict.js';
export type { LacquerTheme, Scheme } from './theme.js';
export { themeToCss, type ThemeToCssOptions } from './to-css.js';
export { themeToTokens, type ThemeTokensFile } from './to-tokens.js';
