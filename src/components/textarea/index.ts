export * from './Textarea.js';
