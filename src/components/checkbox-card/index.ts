export * from './CheckboxCard.js';
