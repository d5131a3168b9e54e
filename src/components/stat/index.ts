export * from './Stat.js';
