export { useDatePickerContext, type DatePickerContext } from './context.js';
export * from './DatePicker.js';
export * from './DatePickerTrigger.js';
export type { DatePreset } from './Presets.js';
