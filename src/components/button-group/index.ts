export * from './ButtonGroup.js';
