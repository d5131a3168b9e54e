export * from './Item.js';
