export * from './CopyButton.js';
