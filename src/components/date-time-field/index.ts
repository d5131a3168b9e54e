export * from './DateTimeField.js';
