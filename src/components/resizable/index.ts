export * from './Resizable.js';
