// What Calendar lends to its kin: DatePicker and DateRangePicker.
export { DateBody, RangeBody, type BodyProps } from './CalendarBody.js';
export type { CalendarSlots, CalendarStyling, WeekProps } from './slots.js';
