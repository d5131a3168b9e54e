// What Dialog lends to its kin: AlertDialog, CommandPalette, Drawer, Popover and Sheet.
export { dialogClasses } from './dialog-classes.js';
export { dialogParts, type DialogSlots } from './kit.js';
export { sectionsClasses } from './sections-classes.js';
export { actionPart, bodyPart, closeIconPart, useBody } from './sections.js';
export { useRoot, type ParamProps } from './use-root.js';
