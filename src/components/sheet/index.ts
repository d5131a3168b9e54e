export * from './Sheet.js';
export * from './SheetContent.js';
export * from './parts.js';
