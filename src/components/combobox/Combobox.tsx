'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { forwardRef, useMemo, type ReactElement, type RefAttributes } from 'react';
import { merge } from '../../shared/merge.js';
import { useResettable } from '../../shared/reset.js';
import { useTheme } from '../../theme/context.js';
import { DataContext, FamilyContext, PlaceContext, type ListFamily } from './family.js';
import { useItems } from './use-items.js';
import styles from './combobox.module.css';

export type ComboboxProps<Value, Multiple extends boolean | undefined = false, Item = Value> = Base.Root.Props<
  Value,
  Multiple,
  Item
>;

type AnyProps = ComboboxProps<unknown, boolean>;

const family: ListFamily = {
  name: 'combobox',
  classes: { control: styles.ownControl, popup: styles.ownPopup, row: styles.ownRow },
  selects: true,
};

const nothing: unknown[] = [];

/**
 * Chooses one value, or several, from a list that typing narrows. An option, `{ value, label }`, stores its
 * `value`; any other item is stored whole. It renders no element; `ref.focus()` focuses its input.
 */
export const Combobox = forwardRef<HTMLInputElement, AnyProps>(function Combobox(
  { defaultValue, defaultInputValue, ...props },
  ref,
) {
  const { multiple } = props;
  const [value, onValueChange, valueResetRef] = useResettable<unknown, Base.Root.ChangeEventDetails>(
    props.value,
    defaultValue ?? (multiple ? nothing : null),
    props.onValueChange,
  );
  const [inputValue, onInputValueChange, resetRef] = useResettable(
    props.inputValue as string | undefined,
    String(defaultInputValue ?? ''),
    props.onInputValueChange,
  );
  // Otherwise Base UI keeps the text in step with the value.
  const text = defaultInputValue === undefined ? undefined : { inputValue, onInputValueChange };

  const [itemProps, accessors] = useItems(props, value);
  const hasItems = Boolean(props.items ?? props.filteredItems);
  const data = useMemo(
    () => ({ ...accessors, hasItems, multiple, resetRef }),
    [accessors, hasItems, multiple, resetRef],
  );

  return (
    <FamilyContext.Provider value={family}>
      <DataContext.Provider value={data}>
        <PlaceContext.Provider value="page">
          <Base.Root
            {...merge({ inputRef: valueResetRef, locale: useTheme().locale }, props, { inputRef: ref })}
            {...itemProps}
            {...text}
            value={value === '' ? null : value}
            onValueChange={onValueChange}
          />
        </PlaceContext.Provider>
      </DataContext.Provider>
    </FamilyContext.Provider>
  );
}) as <Value, Multiple extends boolean | undefined = false, Item = Value>(
  props: ComboboxProps<Value, Multiple, Item> & RefAttributes<HTMLInputElement>,
) => ReactElement;

/** Base UI's locale-aware matchers, for `filter` or for filtering of your own. */
export const useComboboxFilter = Base.useFilter;

/** The items that match the input, for a list that is virtualised. Call it inside the root. */
export const useComboboxFilteredItems = Base.useFilteredItems;
