export * from './SearchInput.js';
