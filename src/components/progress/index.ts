export * from './Progress.js';
