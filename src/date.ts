export * from './components/calendar/index.js';
export * from './components/date-field/index.js';
export * from './components/date-picker/index.js';
export * from './components/date-range-picker/index.js';
export * from './components/date-time-field/index.js';
export * from './components/date-time-picker/index.js';
export * from './components/time-field/index.js';
