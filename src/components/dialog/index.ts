export * from './Dialog.js';
export * from './DialogContent.js';
export * from './layout.js';
export * from './parts.js';
export * from './use-url-param.js';
