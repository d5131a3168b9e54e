// What Separator lends to its kin: Toolbar.
export { separatorClasses } from './separator-classes.js';
