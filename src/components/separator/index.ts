export * from './Separator.js';
