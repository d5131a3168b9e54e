export * from './Dialog.js';
export * from './DialogContent.js';
export * from './parts.js';
