export * from './TimeField.js';
