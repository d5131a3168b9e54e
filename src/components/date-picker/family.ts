// What DatePicker lends to its kin: DateRangePicker.
export { Picker, type PickerProps } from './Picker.js';
