export * from './CommandPalette.js';
export * from './CommandPaletteContent.js';
export * from './CommandPaletteItem.js';
export * from './CommandPaletteShortcut.js';
export type { CommandPaletteCommand } from './context.js';
