export * from './DateRangePicker.js';
