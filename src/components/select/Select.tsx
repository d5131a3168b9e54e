'use client';
import { Select as Base } from '@base-ui/react/select';
import { forwardRef, useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { merge } from '../../core/merge.js';
import { useResettable } from '../../shared/control/reset.js';
import { SelectContext } from './context.js';
import { chosenOf, nothing, type SelectOption, type SelectOptionGroup } from '../../shared/list/options.js';
import type { InfersStored, Reporting, ShowsWhatItHolds, ValueInstead } from '../../shared/list/root-type.js';
import { useOptions } from './use-options.js';

type Item = SelectOption | string | number | boolean | object | null;

export interface SelectProps<Value, Multiple extends boolean | undefined = false> extends Omit<
  Base.Root.Props<Value, Multiple>,
  'items'
> {
  /**
   * The options: a list of `{ value, label, disabled }` or of strings, groups of those as
   * `{ label, items }`, or an object of labels by value. They give the trigger its text and the list its rows.
   */
  items?: Record<string, ReactNode> | readonly (Item | SelectOptionGroup<Item>)[] | null;
}

type AnyProps = SelectProps<unknown, boolean>;

interface SelectComponent {
  <Value, Multiple extends boolean | undefined = false>(
    props: SelectProps<Value, Multiple> & ShowsWhatItHolds,
  ): ReactElement;
  <Value, Multiple extends boolean | undefined = false, Stored = never>(
    props: Reporting<SelectProps<Value, Multiple>, SelectProps<Value | ValueInstead<Value, Stored>, Multiple>> &
      InfersStored<Stored>,
  ): ReactElement;
}

/** Chooses one value, or several, from a list. It renders no element; `ref.focus()` focuses its trigger. */
export const Select = forwardRef<HTMLInputElement, AnyProps>(function Select(
  { items: given, defaultValue, ...props },
  ref,
) {
  const { itemToStringLabel, multiple } = props;
  const initial = defaultValue ?? (multiple ? nothing : null);
  const [value, onValueChange, resetRef] = useResettable<unknown, Base.Root.ChangeEventDetails>(
    props.value,
    initial,
    props.onValueChange,
  );
  const options = useOptions(given, chosenOf(value, multiple), props);
  const choseEmpty = value === '' && !multiple && options.options?.some((one) => options.storedOf(one) === '');
  const triggerRef = useRef<HTMLButtonElement>(null);
  const data = useMemo(
    () => ({ ...options, multiple, choseEmpty, itemToStringLabel, triggerRef }),
    [options, multiple, choseEmpty, itemToStringLabel],
  );

  return (
    <SelectContext.Provider value={data}>
      <Base.Root
        {...merge({ inputRef: resetRef }, props, { inputRef: ref })}
        value={multiple ? (value ?? nothing) : value}
        onValueChange={onValueChange}
      />
    </SelectContext.Provider>
  );
}) as SelectComponent;
