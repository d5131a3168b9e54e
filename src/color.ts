export * from './components/color-picker/index.js';
