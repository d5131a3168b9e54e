export * from './PasswordInput.js';
