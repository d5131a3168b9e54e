export * from './InputGroup.js';
