// What Checkbox lends to its kin: Radio.
export { checkboxClasses } from './checkbox-classes.js';
