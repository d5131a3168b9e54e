export * from './Sparkline.js';
