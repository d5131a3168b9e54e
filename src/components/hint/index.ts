export * from './Hint.js';
