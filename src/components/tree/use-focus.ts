'use client';
import type { TreeInstance } from '@headless-tree/core';
import { useRef, type RefObject } from 'react';
import { activeElement } from '../../core/active-element.js';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import type { Row } from './keys.js';
import type { Nodes, TreeItem } from './nodes.js';

/**
 * Keeps one row as the tab stop: the last focused, else the first chosen. When that row goes, the stop and the focus
 * pass to its nearest parent in view, or to the row that took its place.
 */
export function useFocus(
  tree: TreeInstance<TreeItem>,
  nodes: Nodes,
  chosen: readonly string[],
  root: RefObject<HTMLElement | null>,
): { tabStop: number; focus: (row: Row) => void } {
  const rows = tree.getItems();
  const last = useRef(0);
  const wanted = useRef(false);
  const indexOf = (id: string): number => tree.getItemInstance(id).getItemMeta().index;

  let node = nodes.byId.get(tree.getState().focusedItem ?? chosen[0]);
  while (node && indexOf(node.id) < 0) node = node.parent;
  const tabStop = node ? indexOf(node.id) : Math.max(0, Math.min(last.current, rows.length - 1));

  // Read before the commit, which may remove the focused row.
  const focused = root.current && activeElement(root.current.ownerDocument);
  const held = !!focused && root.current!.contains(focused);
  useClientLayoutEffect(() => {
    last.current = tabStop;
    if (wanted.current || (held && !focused.isConnected)) {
      const element = rows[tabStop]?.getElement();
      element?.focus({ preventScroll: true });
      element?.scrollIntoView({ block: 'nearest' });
    }
    wanted.current = false;
  });

  function focus(row: Row): void {
    wanted.current = true;
    row.setFocused();
  }
  return { tabStop, focus };
}
