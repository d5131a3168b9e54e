// What Sheet lends to its kin: Drawer.
export { sheetClasses } from './sheet-classes.js';
export type { SheetSide } from './SheetContent.js';
