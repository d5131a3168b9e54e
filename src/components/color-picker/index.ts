export * from './ColorPicker.js';
export type { ColorPickerProps, ColorPickerState } from './props.js';
