export * from './Sheet.js';
export { SheetContent, type SheetContentProps } from './SheetContent.js';
export * from './parts.js';
