export * from './CodeBlock.js';
