'use client';
import { Autocomplete as Base } from '@base-ui/react/autocomplete';
import { forwardRef, type ReactElement, type RefAttributes } from 'react';
import { merge } from '../../core/merge.js';
import { wrapText } from '../../core/text.js';
import { useResettable } from '../../shared/control/reset.js';
import type { ListFamily } from '../combobox/family.js';
import { Root } from './Root.js';
import styles from './autocomplete.module.css';

export type AutocompleteProps<Item> = Base.Root.Props<Item>;

type PropsWith<Item, Items> = Omit<AutocompleteProps<Item>, 'items'> & RefAttributes<HTMLInputElement> & Items;

interface AutocompleteComponent {
  <Item>(
    props: PropsWith<
      Item,
      {
        /** The suggestions: a flat list, or groups that each have `items`. */
        items: readonly { items: readonly Item[] }[];
      }
    >,
  ): ReactElement;
  <Item>(
    props: PropsWith<
      Item,
      {
        /** The suggestions: a flat list, or groups that each have `items`. */
        items?: readonly Item[];
      }
    >,
  ): ReactElement;
}

const family: ListFamily = {
  name: 'autocomplete',
  classes: { control: styles.control, popup: styles.popup, row: styles.row },
};

/** A text field with suggestions. Its value is the text, whatever is typed. It renders no element; `ref.focus()` focuses its input. */
export const Autocomplete = forwardRef<HTMLInputElement, AutocompleteProps<unknown>>(function Autocomplete(
  { defaultValue, ...props },
  ref,
) {
  const [value, onValueChange, resetRef] = useResettable(
    props.value as string | undefined,
    String(defaultValue ?? ''),
    props.onValueChange,
  );
  return (
    <Root
      {...merge({ inputRef: resetRef }, props, { inputRef: ref })}
      family={family}
      value={value}
      onValueChange={onValueChange}
    />
  );
}) as AutocompleteComponent;

export type AutocompleteValueProps = Base.Value.Props;

/** The text of the input. A function as its child gets the text and returns what to show. */
export function AutocompleteValue({ children }: AutocompleteValueProps): ReactElement {
  return (
    <Base.Value>{(text) => wrapText(typeof children === 'function' ? children(text) : (children ?? text))}</Base.Value>
  );
}

/** Base UI's locale-aware matchers, for `filter` or for filtering of your own. */
export const useAutocompleteFilter = Base.useFilter;

/** The items that match the input, for a list that is virtualised. Call it inside the root. */
export const useAutocompleteFilteredItems = Base.useFilteredItems;
