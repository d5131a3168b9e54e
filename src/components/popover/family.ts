// What Popover lends to its kin: DatePicker, PreviewCard and Toggletip.
export { popoverKit, type PopoverSlots } from './kit.js';
export { popoverClasses } from './popover-classes.js';
