export * from './Input.js';
