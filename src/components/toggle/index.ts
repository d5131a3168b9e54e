export * from './Toggle.js';
