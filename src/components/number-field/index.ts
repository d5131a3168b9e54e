export * from './NumberField.js';
export * from './parts.js';
