'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import type { TreeInstance } from '@headless-tree/core';
import { useRef, useState, type HTMLAttributes, type KeyboardEvent, type MouseEvent, type SyntheticEvent } from 'react';
import { useTheme } from '../../core/theme-context.js';
import { toggleCheck } from './checks.js';
import { createTypeahead, stepFrom, type Row } from './keys.js';
import { isBranch, type Node, type Nodes, type TreeItem } from './nodes.js';
import type { Ids } from './use-engine.js';

interface Input {
  tree: TreeInstance<TreeItem>;
  nodes: Nodes;
  chosen: Ids;
  expanded: Ids;
  multiple: boolean;
  withCheckboxes: boolean;
  onItemAction?: (item: never) => void;
  focus: (row: Row) => void;
}

const ownControls = 'a[href], button, input, select, textarea, [contenteditable]';

/** What the pointer and the keys do, as handlers for the tree's root. */
export function useInput(input: Input): HTMLAttributes<HTMLElement> {
  const { tree, nodes, chosen, expanded, multiple, withCheckboxes, onItemAction, focus } = input;
  const rtl = useDirection() === 'rtl';
  const { locale } = useTheme();
  const [typeahead] = useState(createTypeahead);
  const anchor = useRef<Row>(null);
  const nodeOf = (row: Row): Node => nodes.byId.get(row.getId())!;
  const toggle = (row: Row): void => (row.isExpanded() ? row.collapse() : row.expand());

  /** A control inside a label keeps its events, and so does a popup that it opens. */
  function rowOf({ target, currentTarget }: SyntheticEvent): Row | undefined {
    const element = (target as Element).closest<HTMLElement>(`[role="treeitem"], ${ownControls}`);
    const isRow = element?.getAttribute('role') === 'treeitem' && currentTarget.contains(element);
    return isRow ? tree.getItems()[Number(element!.dataset.index)] : undefined;
  }

  function extend(from: Row, to: Row, adds: boolean): void {
    anchor.current = [anchor.current, from].find((row) => row && row.getItemMeta().index >= 0) ?? to;
    const [start, end] = [anchor.current, to].map((row) => row.getItemMeta().index).sort((a, b) => a - b);
    const range = tree.getItems().slice(start, end + 1);
    tree.setSelectedItems([...new Set([...(adds ? chosen.ids : []), ...range.map((row) => row.getId())])]);
  }

  function choose(row: Row, adds: boolean): void {
    if (nodeOf(row).item.disabled) return;
    anchor.current = row;
    if (withCheckboxes) chosen.set(toggleCheck(nodes, chosen.has, nodeOf(row)));
    else if (multiple && adds) row.toggleSelect();
    else tree.setSelectedItems([row.getId()]);
  }

  function act(row: Row): void {
    const { item } = nodeOf(row);
    if (!item.disabled) onItemAction?.(item as never);
  }

  const hasRanges = multiple && !withCheckboxes;
  const isOnChevron = (event: MouseEvent, row: Row): boolean =>
    row.isFolder() && !!(event.target as Element).closest('[data-slot="tree-expander"]');

  function onClick(event: MouseEvent): void {
    const row = rowOf(event);
    if (!row) return;
    const adds = event.ctrlKey || event.metaKey;
    if (isOnChevron(event, row)) toggle(row);
    else if (hasRanges && event.shiftKey) extend(tree.getItemInstance(chosen.ids.at(-1) ?? row.getId()), row, adds);
    else {
      choose(row, adds);
      if (!withCheckboxes && !adds && event.detail < 2) toggle(row);
    }
  }

  function onDoubleClick(event: MouseEvent): void {
    const row = rowOf(event);
    if (row && !isOnChevron(event, row)) act(row);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rowOf(event);
    // Alt with a side arrow is the browser's Back and Forward.
    if (!row || (event.altKey && event.key.length > 1)) return;
    const { key } = event;
    const adds = event.ctrlKey || event.metaKey;
    const found = key === '*' ? undefined : typeahead(event, row, locale);
    const next = found ?? stepFrom(row, key, rtl);
    if (next) {
      if (!found && hasRanges && event.shiftKey) extend(row, next, adds);
      else anchor.current = null;
      focus(next);
    } else if (key === ' ') choose(row, true);
    else if (key === 'Enter') {
      if (!withCheckboxes) choose(row, false);
      if (onItemAction) act(row);
      else toggle(row);
    } else if (key === '*') {
      const siblings = nodeOf(row).parent!.children.filter(isBranch);
      expanded.set([...new Set([...expanded.ids, ...siblings.map((one) => one.id)])]);
      focus(row);
    } else if (adds && (key.toLowerCase() === 'a' || event.code === 'KeyA') && (multiple || withCheckboxes)) {
      if (withCheckboxes) chosen.set(toggleCheck(nodes, chosen.has, nodes.root));
      else tree.setSelectedItems(tree.getItems().map((one) => one.getId()));
    } else return;
    event.preventDefault();
  }

  return { onClick, onDoubleClick, onKeyDown, onFocus: (event) => rowOf(event)?.setFocused() };
}
