export * from './Rating.js';
