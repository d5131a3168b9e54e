export * from './Prose.js';
