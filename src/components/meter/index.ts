export * from './Meter.js';
