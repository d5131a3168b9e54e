export * from './Container.js';
