export * from './Code.js';
