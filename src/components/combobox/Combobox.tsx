'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { forwardRef, useMemo, type ReactElement } from 'react';
import { merge } from '../../core/merge.js';
import { useTheme } from '../../core/theme-context.js';
import { useResettable } from '../../shared/control/reset.js';
import { chosenOf, nothing } from '../../shared/list/options.js';
import type { InfersStored, Reporting, ShowsWhatItHolds, ValueInstead } from '../../shared/list/root-type.js';
import { DataContext, FamilyContext, PlaceContext, type ListFamily } from './context.js';
import { useItems } from './use-items.js';
import { useSpokenChoices } from './use-spoken-choices.js';
import { useText } from './use-text.js';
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

interface ComboboxComponent {
  <Value, Multiple extends boolean | undefined = false, Item = Value>(
    props: ComboboxProps<Value, Multiple, Item> & ShowsWhatItHolds,
  ): ReactElement;
  <Value, Multiple extends boolean | undefined = false, Item = Value, Stored = never>(
    props: Reporting<
      ComboboxProps<Value, Multiple, Item>,
      ComboboxProps<Value | ValueInstead<Value, Exclude<Stored, object>>, Multiple, Item>
    > &
      InfersStored<Stored>,
  ): ReactElement;
}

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
  const [text, resetRef] = useText(props, defaultInputValue);
  const [itemProps, accessors] = useItems(props, value);
  const expectChange = useSpokenChoices(
    chosenOf(value, multiple),
    accessors.labelOf ?? String,
    props.isItemEqualToValue,
  );
  const hasItems = Boolean(itemProps.items ?? itemProps.filteredItems);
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
            onValueChange={(next, details) => {
              onValueChange(next, details);
              if (multiple) expectChange(details);
            }}
          />
        </PlaceContext.Provider>
      </DataContext.Provider>
    </FamilyContext.Provider>
  );
}) as ComboboxComponent;

/** Base UI's locale-aware matchers, for `filter` or for filtering of your own. */
export const useComboboxFilter = Base.useFilter;

/** The items that match the input, for a list that is virtualised. Call it inside the root. */
export const useComboboxFilteredItems = Base.useFilteredItems;
