export * from './RadioCard.js';
