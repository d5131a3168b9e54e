import type { ReactNode } from 'react';
import { warn } from '../../core/warn.js';

/** A row of a `Tree`. It may carry fields of your own. */
export interface TreeItem {
  /** What the tree reports for it. It must be unique in the whole tree. */
  value: string | number;
  /** The row's text. Typing finds the row by it. */
  label: string;
  /** Shown before the label. */
  icon?: ReactNode;
  /** It can be reached and opened, but not chosen. */
  disabled?: boolean;
  /** The rows inside it. */
  children?: readonly TreeItem[] | null;
  /** It has rows that `loadChildren` will fetch. */
  hasChildren?: boolean;
}

export interface Node {
  id: string;
  item: TreeItem;
  parent?: Node;
  children: Node[];
  /** Its children are still to be fetched. */
  unloaded: boolean;
}

export interface Nodes {
  root: Node;
  /** Each parent comes before its children. */
  byId: Map<string, Node>;
}

/** Keeps 1 apart from '1', and "constructor" from the library's plain objects. */
export const idOf = (value: TreeItem['value']): string => JSON.stringify(value);
export const valueOf = (id: string): TreeItem['value'] => JSON.parse(id);

export const isBranch = (node: Node): boolean => node.unloaded || node.children.length > 0;

/** Indexes the items, with the children that have been fetched in their places. */
export function readNodes(
  items: readonly TreeItem[] | null | undefined,
  loaded: ReadonlyMap<string, readonly TreeItem[]>,
): Nodes {
  const root: Node = { id: 'root', item: { value: '', label: '' }, children: [], unloaded: false };
  const byId = new Map<string, Node>();

  function add(parent: Node, list: readonly TreeItem[] | null | undefined): void {
    for (const item of list ?? []) {
      if (!item) continue;
      const id = idOf(item.value);
      if (item.value == null || byId.has(id)) {
        if (process.env.NODE_ENV !== 'production') {
          const fault = item.value == null ? 'has no value' : `repeats the value ${id}`;
          warn(`The Tree item "${item.label}" ${fault}, so it is left out. Give each item a value of its own.`);
        }
        continue;
      }
      const children = item.children?.length ? item.children : loaded.get(id);
      const node: Node = { id, item, parent, children: [], unloaded: !children && !!item.hasChildren };
      byId.set(id, node);
      parent.children.push(node);
      add(node, children);
    }
  }

  add(root, items);
  return { root, byId };
}
