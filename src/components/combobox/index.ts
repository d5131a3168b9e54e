export * from './Combobox.js';
export * from './ComboboxChip.js';
export * from './ComboboxContent.js';
export * from './ComboboxInput.js';
export { ComboboxList, type ComboboxListProps } from './ComboboxList.js';
export * from './ComboboxTrigger.js';
export { ComboboxValue, type ComboboxValueProps } from './ComboboxValue.js';
export { createComboboxItems } from './collection.js';
export * from './rows.js';
