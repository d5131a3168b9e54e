'use client';
import { buildProxiedInstance, selectionFeature, syncDataLoaderFeature, type TreeInstance } from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useMemo, useState } from 'react';
import { idOf, isBranch, valueOf, type Nodes, type TreeItem } from './nodes.js';

type Values = readonly TreeItem['value'][];

export interface Ids {
  ids: string[];
  has: ReadonlySet<string>;
  set: (ids: string[]) => void;
}

/** A list of values that the app may control, as the library's ids. */
export function useIds(
  given: Values | null | undefined,
  initial: Values | null | undefined,
  onChange?: (values: never[]) => void,
): Ids {
  const [own, setOwn] = useState(initial);
  const values = given === undefined ? own : given;
  const held = useMemo(() => {
    const ids = values?.map(idOf) ?? [];
    return { ids, has: new Set(ids) };
  }, [values]);

  function set(ids: string[]): void {
    if (ids.length === held.ids.length && ids.every((id) => held.has.has(id))) return;
    const next = ids.map(valueOf);
    setOwn(next);
    onChange?.(next as never[]);
  }
  return { ...held, set };
}

const features = [syncDataLoaderFeature, selectionFeature];
const apply = (update: string[] | ((old: string[]) => string[]), old: string[]): string[] =>
  typeof update === 'function' ? update(old) : update;

/** The library's tree over our nodes. It lists the rows in view, and moves the selection and the focus among them. */
export function useEngine(nodes: Nodes, expanded: Ids, chosen: Ids): TreeInstance<TreeItem> {
  const nodeOf = (id: string) => nodes.byId.get(id) ?? nodes.root;
  const canChoose = (id: string): boolean => chosen.has.has(id) || !nodeOf(id).item.disabled;
  // The library lists its rows in an effect, or at once when the open ones change. A new list for new nodes, from an
  // empty first state, gives a server its rows and shows new items in the same render.
  const { expandedItems } = useMemo(() => ({ nodes, expandedItems: [...expanded.ids] }), [nodes, expanded.ids]);
  return useTree<TreeItem>({
    initialState: {},
    features,
    instanceBuilder: buildProxiedInstance,
    rootItemId: nodes.root.id,
    dataLoader: { getItem: (id) => nodeOf(id).item, getChildren: (id) => nodeOf(id).children.map((one) => one.id) },
    getItemName: (row) => row.getItemData().label,
    isItemFolder: (row) => isBranch(nodeOf(row.getId())),
    state: { expandedItems, selectedItems: chosen.ids },
    setExpandedItems: (update) => expanded.set(apply(update, expanded.ids)),
    setSelectedItems: (update) => chosen.set(apply(update, chosen.ids).filter(canChoose)),
  });
}
