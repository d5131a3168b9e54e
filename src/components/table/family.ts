// What Table lends to DataTable, whose many cells cannot each afford a component.
export { tableClasses } from './table-classes.js';
