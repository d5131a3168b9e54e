'use client';
import type { Combobox as Base } from '@base-ui/react/combobox';
import { useMemo, useState } from 'react';
import { warn } from '../../shared/warn.js';
import { chosenOf, isObject, isOption, leaves } from '../select/options.js';
import { createComboboxItems, sources } from './collection.js';
import type { ListData } from './family.js';
import { checkGroups, plainAccessors } from './items.js';

type Props = Base.Root.Props<unknown, boolean>;
type Labels = ReadonlyMap<unknown, string>;

const optionAccessors = {
  getValue: (item: unknown) => (item as { value: string }).value,
  getLabel: plainAccessors.getLabel,
};

const isPlainOption = (item: unknown): boolean => isOption(item) && item.value != null && !isObject(item.value);

/** The labels of the chosen values. They outlast the items, which a search on a server replaces. */
function useChosenLabels(chosen: unknown[], labels: Labels | undefined): Labels {
  const [kept, setKept] = useState<Labels>(new Map());
  const known = chosen
    .map((value) => [value, labels?.get(value) ?? kept.get(value)] as const)
    .filter((entry): entry is [unknown, string] => entry[1] !== undefined);
  if (known.some(([value, label]) => kept.get(value) !== label)) setKept(new Map(known));
  return kept;
}

/** Options store their `value`, as in Select, until the app shows that it holds whole items. */
function useWholeItems(props: Props, chosen: unknown[]): boolean {
  const [heldObject, setHeldObject] = useState(false);
  const holdsObject = chosen.some(isObject);
  if (holdsObject && !heldObject) setHeldObject(true);
  return (
    heldObject || holdsObject || Boolean(props.itemToStringLabel ?? props.itemToStringValue ?? props.isItemEqualToValue)
  );
}

/** Reads `items`. Returns the props that Base UI needs for them, and what our parts need. */
export function useItems(props: Props, value: unknown): [Pick<Props, 'items' | 'itemToStringLabel'>, ListData] {
  const { items: given, filteredItems, itemToStringLabel } = props;
  const chosen = chosenOf(value);
  const whole = useWholeItems(props, chosen);

  const { items, source, labels } = useMemo(() => {
    const list = Array.isArray(given) ? (given as unknown[]) : undefined;
    checkGroups(list);
    const shown = leaves(list?.length ? list : filteredItems);
    const areOptions = !whole && (list || !given) && shown.length > 0 && shown.every(isPlainOption);
    const collection = areOptions ? createComboboxItems(list, optionAccessors) : given;
    const found = collection && sources.get(collection);
    const all = found && [...leaves(found.data), ...leaves(filteredItems)];
    return {
      items: collection as Props['items'],
      source: found,
      labels: all && new Map(all.map((item) => [found.getValue(item), found.getLabel(item)])),
    };
  }, [given, filteredItems, whole]);

  const kept = useChosenLabels(chosen, labels);

  if (process.env.NODE_ENV !== 'production') {
    const lost = labels?.size && !itemToStringLabel && chosen.filter((one) => !labels.has(one) && !kept.has(one));
    if (lost && lost.length > 0 && !props.isItemEqualToValue) {
      warn(`Combobox has no label for "${String(lost[0])}", so it shows the stored value. Put it in \`items\`.`);
    }
    if (given && !Array.isArray(given) && !source) {
      warn(
        'Combobox cannot read these `items`, so its rows have no labels. Give a list, or use createComboboxItems().',
      );
    }
  }

  return useMemo(() => {
    const toLabel = itemToStringLabel ?? plainAccessors.getLabel;
    const labelOf = (one: unknown): string => labels?.get(one) ?? kept.get(one) ?? toLabel(one);
    const { getValue, getLabel } = source ?? { ...plainAccessors, getLabel: toLabel };
    return [
      { items, itemToStringLabel: labelOf },
      { getValue, getLabel, labelOf },
    ];
  }, [items, source, labels, kept, itemToStringLabel]);
}
