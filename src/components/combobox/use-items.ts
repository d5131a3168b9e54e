'use client';
import type { Combobox as Base } from '@base-ui/react/combobox';
import { useMemo, useState } from 'react';
import { warn } from '../../core/warn.js';
import { chosenOf, isObject, isOption, leaves, nothing, type SelectOption } from '../../shared/list/options.js';
import { isChosen, isWhole, reads, useLatest, type Readers } from '../../shared/list/stored.js';
import { createComboboxItems, sources } from './collection.js';
import type { ListData } from './context.js';
import { plainAccessors, useCleanItems } from './items.js';

type Props = Base.Root.Props<unknown, boolean>;
type Labels = ReadonlyMap<unknown, string>;
type Equal = Readers['isItemEqualToValue'];

const optionAccessors = {
  // Base UI types this as a primitive, and passes on whatever it is.
  getValue: (item: unknown) => (isOption(item) ? (item.value ?? null) : item) as string,
  getLabel: plainAccessors.getLabel,
};

function findLabel(labels: Labels | undefined, value: unknown, equal: Equal): string | undefined {
  const label = labels?.get(value);
  if (label !== undefined || !labels || !equal) return label;
  return [...labels].find(([own]) => isChosen(own, value, equal))?.[1];
}

/** The labels of the chosen values. They outlast the items, which a search on a server replaces. */
function useChosenLabels(chosen: readonly unknown[], labels: Labels | undefined, equal: Equal): Labels {
  const [kept, setKept] = useState<Labels>(new Map());
  const known = chosen
    .map((value) => [value, findLabel(labels, value, equal) ?? findLabel(kept, value, equal)] as const)
    .filter((entry): entry is [unknown, string] => entry[1] !== undefined);
  if (known.some(([value, label]) => kept.get(value) !== label)) setKept(new Map(known));
  return kept;
}

/** Whether options store their `value`. `held` is the last object that the app held. */
function storesValues(options: SelectOption[], held: unknown, readers: Readers): boolean {
  if (options.length === 0) return false;
  const hasObjects = options.some(({ value }) => isObject(value));
  if (held) return hasObjects && !isWhole(held, options);
  const hasReaders = Boolean(readers.itemToStringLabel ?? readers.itemToStringValue ?? readers.isItemEqualToValue);
  if (hasReaders) return hasObjects && !reads(readers, options, 'options') && reads(readers, options, 'values');
  return !hasObjects || options.some(({ value }) => value != null && !isObject(value));
}

type ItemProps = Pick<Props, 'items' | 'filteredItems' | 'itemToStringLabel' | 'value'>;

/** Reads `items`. Returns the props that Base UI needs for them, and what our parts need. */
export function useItems(props: Props, value: unknown): [ItemProps, ListData] {
  const { multiple, itemToStringLabel, isItemEqualToValue: equal } = props;
  const given = useCleanItems(props.items);
  const filteredItems = useCleanItems(props.filteredItems ?? undefined);
  const list = Array.isArray(given) ? (given as unknown[]) : undefined;
  const shown = useMemo(() => leaves(list?.length ? list : filteredItems), [list, filteredItems]);
  // Among records, which are stored whole, an option is one more record.
  const options = useMemo(() => {
    const objects = list || !given ? (shown.filter(isObject) as unknown[]) : [];
    return objects.every(isOption) ? objects : [];
  }, [given, list, shown]);
  const chosen = chosenOf(value, multiple, true);
  const byValue = storesValues(options, useLatest(chosen.find(isObject)), props);

  const { items, source, labels } = useMemo(() => {
    const collection = byValue ? createComboboxItems(list, optionAccessors) : given;
    const found = collection && sources.get(collection);
    const all = found && [...leaves(found.data), ...leaves(filteredItems)].filter((item) => item != null);
    return {
      items: collection as Props['items'],
      source: found,
      labels: all && new Map(all.map((item) => [found.getValue(item), found.getLabel(item)])),
    };
  }, [given, list, filteredItems, byValue]);

  const kept = useChosenLabels(chosen, labels, equal);

  if (process.env.NODE_ENV !== 'production') {
    const lost =
      labels?.size &&
      !itemToStringLabel &&
      !equal &&
      chosen.filter((one) => one !== '' && !kept.has(one) && !labels.has(one));
    if (lost && lost.length > 0) {
      warn(`Combobox has no label for "${String(lost[0])}", so it shows the stored value. Put it in \`items\`.`);
    }
    if (given && !list && !source) {
      warn(
        'Combobox cannot read these `items`, so its rows have no labels. Give a list, or use createComboboxItems().',
      );
    }
  }

  const data = useMemo(() => {
    const toLabel = itemToStringLabel ?? plainAccessors.getLabel;
    const labelOf = (one: unknown): string =>
      findLabel(labels, one, equal) ?? findLabel(kept, one, equal) ?? (one == null ? '' : toLabel(one));
    const { getValue, getLabel } = source ?? { ...plainAccessors, getLabel: toLabel };
    return { getValue, getLabel, labelOf };
  }, [source, labels, kept, itemToStringLabel, equal]);

  // Forms often hold `''` for nothing. It is a choice only where an item stores it.
  const isEmpty =
    value == null || (value === '' && (multiple || !(labels?.has('') || kept.has('') || shown.includes(''))));
  const empty = multiple ? nothing : null;
  return [{ items, filteredItems, itemToStringLabel: data.labelOf, value: isEmpty ? empty : value }, data];
}
