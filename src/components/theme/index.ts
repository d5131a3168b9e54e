export { Theme, type ThemeProps, type ThemeTokens } from './Theme.js';
export type { ThemeMessages } from '../../core/messages.js';
export * from './providers.js';
