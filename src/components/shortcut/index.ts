export * from './Shortcut.js';
