// What Combobox lends to its kin: Autocomplete and CommandPalette.
export type { RenderItem } from './ComboboxList.js';
export { DataContext, FamilyContext, PlaceContext, type ListFamily } from './context.js';
export { plainAccessors, useCleanItems } from './items.js';
export { Notices, type NoticeProps, type NoticeSlots } from './notices.js';
export { keepQuiet } from './use-spoken-choices.js';
