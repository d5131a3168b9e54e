export * from './Heading.js';
