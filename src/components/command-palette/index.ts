export * from './CommandPalette.js';
export * from './CommandPaletteContent.js';
export * from './CommandPaletteItem.js';
export type { CommandPaletteCommand } from './context.js';
