export * from './AspectRatio.js';
