import { Combobox as Base } from '@base-ui/react/combobox';
import type { Accessors } from './items.js';

export interface Source extends Accessors {
  data?: readonly unknown[];
}

/** Base UI's collections are opaque, and the default rows need what each was made from. */
export const sources = new WeakMap<object, Source>();

/** Makes `items` from records of any shape: `getValue` gives what is stored, and `getLabel` what is shown. */
export const createComboboxItems: typeof Base.createItems = (data, accessors) => {
  data ??= undefined;
  const collection = Base.createItems(data, accessors);
  sources.set(collection, { ...accessors, data });
  return collection;
};
