export * from './Field.js';
export * from './FieldControl.js';
export * from './FieldError.js';
export * from './FieldHint.js';
export * from './parts.js';
