export * from './Collapsible.js';
