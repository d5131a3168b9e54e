export { Theme, type ThemeProps, type ThemeTokens } from './Theme.js';
export type { ThemeMessages } from '../../theme/messages.js';
export * from './providers.js';
