export * from './Autocomplete.js';
export {
  ComboboxContent as AutocompleteContent,
  type ComboboxContentProps as AutocompleteContentProps,
} from '../combobox/ComboboxContent.js';
export {
  ComboboxInput as AutocompleteInput,
  type ComboboxInputProps as AutocompleteInputProps,
} from '../combobox/ComboboxInput.js';
export {
  ComboboxList as AutocompleteList,
  type ComboboxListProps as AutocompleteListProps,
} from '../combobox/ComboboxList.js';
export {
  ComboboxCollection as AutocompleteCollection,
  type ComboboxCollectionProps as AutocompleteCollectionProps,
  ComboboxGroup as AutocompleteGroup,
  type ComboboxGroupProps as AutocompleteGroupProps,
  ComboboxGroupLabel as AutocompleteGroupLabel,
  type ComboboxGroupLabelProps as AutocompleteGroupLabelProps,
  ComboboxItem as AutocompleteItem,
  type ComboboxItemProps as AutocompleteItemProps,
  ComboboxRow as AutocompleteRow,
  type ComboboxRowProps as AutocompleteRowProps,
  ComboboxSeparator as AutocompleteSeparator,
  type ComboboxSeparatorProps as AutocompleteSeparatorProps,
} from '../combobox/rows.js';
