export * from './ColorPicker.js';
export type { ColorPickerProps } from './props.js';
