'use client';
import { Select as Base } from '@base-ui/react/select';
import { forwardRef, useMemo, type ReactElement, type ReactNode, type RefAttributes } from 'react';
import { merge } from '../../shared/merge.js';
import { useResettable } from '../../shared/reset.js';
import { SelectContext } from './context.js';
import { chosenOf, isGroup, isObject, isOption, leaves, type SelectOption, type SelectOptionGroup } from './options.js';

type Item = SelectOption | string | number;

export interface SelectProps<Value, Multiple extends boolean | undefined = false> extends Omit<
  Base.Root.Props<Value, Multiple>,
  'items'
> {
  /**
   * The options: a list of `{ value, label, disabled }` or of strings, groups of those as
   * `{ label, items }`, or an object of labels by value. They give the trigger its text and the list its rows.
   */
  items?: Record<string, ReactNode> | readonly (Item | SelectOptionGroup<Item | object>)[];
}

type AnyProps = SelectProps<unknown, boolean>;

const nothing: unknown[] = [];

function toOptions(items: readonly unknown[], toLabel: AnyProps['itemToStringLabel']): unknown[] {
  return items.map((item) => {
    if (isGroup(item)) return { ...item, items: toOptions(item.items, toLabel) };
    if (isOption(item)) return item;
    return { value: item, label: toLabel?.(item) ?? (isObject(item) ? item.label : String(item)) };
  });
}

function findUnlabelled(value: unknown, options: SelectOption[] | undefined): unknown {
  // An empty list is one that has yet to load.
  if (options?.length === 0) return undefined;
  return chosenOf(value).find((one) => {
    if (isObject(one) && one.label != null) return false;
    const key = isObject(one) ? one.value : one;
    return !options?.some((option) => option.label != null && String(option.value) === String(key));
  });
}

/** Chooses one value, or several, from a list. It renders no element; `ref.focus()` focuses its trigger. */
export const Select = forwardRef<HTMLInputElement, AnyProps>(function Select(
  { items: given, defaultValue, ...props },
  ref,
) {
  const { itemToStringLabel } = props;
  const initial = defaultValue ?? (props.multiple ? nothing : null);
  const [value, onValueChange, resetRef] = useResettable<unknown, Base.Root.ChangeEventDetails>(
    props.value,
    initial,
    props.onValueChange,
  );
  const [items, labels] = useMemo(() => {
    if (!given) return [];
    if (!Array.isArray(given)) return [Object.entries(given).map(([key, label]) => ({ value: key, label })), given];
    const options = toOptions(given, itemToStringLabel);
    return [options, leaves(options)];
  }, [given, itemToStringLabel]);

  let unlabelled: unknown;
  if (process.env.NODE_ENV !== 'production' && !itemToStringLabel) {
    unlabelled = findUnlabelled(value, items && (leaves(items) as SelectOption[]));
  }
  const data = useMemo(() => ({ items, unlabelled }), [items, unlabelled]);

  return (
    <SelectContext.Provider value={data}>
      <Base.Root
        {...merge({ inputRef: resetRef }, props, { inputRef: ref })}
        items={labels as Base.Root.Props<unknown>['items']}
        value={value}
        onValueChange={onValueChange}
      />
    </SelectContext.Provider>
  );
}) as <Value, Multiple extends boolean | undefined = false>(
  props: SelectProps<Value, Multiple> & RefAttributes<HTMLInputElement>,
) => ReactElement;
