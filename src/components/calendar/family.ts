// What Calendar lends to its kin: the pickers.
export { DateBody, RangeBody, type BodyProps } from './CalendarBody.js';
export type { CalendarSlots, CalendarStyling, ViewProps } from './slots.js';
