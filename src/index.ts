export * from './components/button/index.js';
export * from './components/dialog/index.js';
export * from './components/icons/index.js';
export * from './components/scroll-area/index.js';
export * from './components/spinner/index.js';
export * from './components/theme/index.js';
export * from './components/tooltip/index.js';
