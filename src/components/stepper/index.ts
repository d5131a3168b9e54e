export * from './Stepper.js';
