// What Menu lends to its kin: ContextMenu and Menubar.
export type { MenuFamily } from './context.js';
export { MenuPopup, type MenuSlots } from './popup.js';
