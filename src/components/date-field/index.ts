export * from './DateField.js';
export * from './DateFieldClear.js';
export * from './DateFieldContent.js';
export * from './DateFieldSection.js';
export type { DateControlState, DateRange } from './props.js';
export type { DateValidationError } from './validate.js';
