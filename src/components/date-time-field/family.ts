// What DateTimeField lends to its kin: DateTimePicker.
export { dateTimeFormat } from './format.js';
export type { ClockProps } from './props.js';
