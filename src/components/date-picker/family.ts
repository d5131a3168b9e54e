// What DatePicker lends to its kin: DateRangePicker and DateTimePicker.
export { Picker, type PickerProps, type PickerSlots } from './Picker.js';
