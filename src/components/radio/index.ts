export * from './Radio.js';
