export * from './TagsInput.js';
