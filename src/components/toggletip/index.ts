export * from './Toggletip.js';
