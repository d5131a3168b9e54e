// What DateField lends to its kin: Calendar, the other fields and the pickers.
export { boxLook, defaultContent, type BoxProps, type DateFieldSlots } from './box.js';
export { calendarOf, inCalendar, nameOfUnit } from './calendar-system.js';
export { ControlContext, useControl, type Control } from './context.js';
export { OwnField } from './ControlRoot.js';
export { dateFieldClasses } from './date-field-classes.js';
export { DateControl } from './DateControl.js';
export { combine, dateFormat, dayOf, display, isBefore, readProp, timeFormat, timeOf, timestamp } from './format.js';
export type { Format, Zone } from './format.js';
export type { AnyControlProps, DateControlProps, RangeControlProps, ValueControlProps } from './props.js';
export { validate } from './validate.js';
export { useServed } from './use-served.js';
