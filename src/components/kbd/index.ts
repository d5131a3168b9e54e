export * from './Kbd.js';
