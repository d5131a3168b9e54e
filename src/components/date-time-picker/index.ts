export * from './DateTimePicker.js';
