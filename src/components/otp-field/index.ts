export * from './OTPField.js';
