// What DateField lends to its kin: Calendar, DatePicker, DateRangePicker and TimeField.
export { boxLook, defaultContent, type BoxProps, type DateFieldSlots } from './box.js';
export { calendarOf, inCalendar } from './calendar-system.js';
export { ControlContext, useControl, type Control } from './context.js';
export { OwnField } from './ControlRoot.js';
export { dateFieldClasses } from './date-field-classes.js';
export { DateControl } from './DateControl.js';
export { dateFormat, display, timeFormat } from './format.js';
export type { AnyControlProps, DateControlProps, RangeControlProps, ValueControlProps } from './props.js';
export { useServed } from './use-served.js';
