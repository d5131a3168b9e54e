'use client';
import type { TreeInstance } from '@headless-tree/core';
import { forwardRef, useImperativeHandle, useMemo, useRef } from 'react';
import type { ReactElement, ReactNode, Ref, RefAttributes } from 'react';
import { announce } from '../../core/announce.js';
import { useElement, type ElementProps } from '../../core/element.js';
import type { ThemeMessages } from '../../core/messages.js';
import { slot, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { readChecks } from './checks.js';
import { isBranch, type TreeItem } from './nodes.js';
import { TreeRow, type TreeItemState, type TreeSlots } from './TreeRow.js';
import { useEngine, useIds } from './use-engine.js';
import { useFocus } from './use-focus.js';
import { useInput } from './use-input.js';
import { useNodes } from './use-nodes.js';
import { useRows } from './use-rows.js';
import styles from './tree.module.css';

export interface TreeProps<Item extends TreeItem = TreeItem>
  extends Omit<ElementProps<'div', { virtualized: boolean }>, 'children' | 'defaultValue'>, SlotStyling<TreeSlots> {
  /** The rows of the top level, each with its own `children`. */
  items: readonly Item[] | null | undefined;
  /** The values of the selected rows, or with checkboxes of the ticked leaves. A branch's value ticks all that it holds. */
  value?: readonly Item['value'][] | null;
  /** The first `value`, when that is not controlled. */
  defaultValue?: readonly Item['value'][] | null;
  /** Called with the new `value`. */
  onValueChange?: (value: Item['value'][]) => void;
  /** The values of the open branches. */
  expanded?: readonly Item['value'][] | null;
  /** The branches that start open, when `expanded` is not controlled. */
  defaultExpanded?: readonly Item['value'][] | null;
  /** Called with the new `expanded`. */
  onExpandedChange?: (expanded: Item['value'][]) => void;
  /**
   * Lets Ctrl (⌘) and Shift select several rows.
   * @default false
   */
  multiple?: boolean;
  /**
   * Rows are ticked, not selected. A branch shows whether all, some or none of its rows are.
   * @default false
   */
  withCheckboxes?: boolean;
  /** Fetches the children of an item with `hasChildren`, once, when it opens. If that fails, the row says so and closes. */
  loadChildren?: (item: Item) => Promise<readonly Item[] | null | undefined>;
  /** Called on Enter or a double click, as to open a file. Without it, Enter opens and closes a branch. */
  onItemAction?: (item: Item) => void;
  /** Makes what a row shows in place of its `label`. */
  renderLabel?: (item: Item, state: TreeItemState) => ReactNode;
  /**
   * Renders only the rows in view, and scrolls within `--tree-max-height`.
   * @default false
   */
  virtualized?: boolean;
  /** Receives Headless Tree's instance. A row's id there is its value as JSON. */
  instanceRef?: Ref<TreeInstance<Item>>;
  /** Replaces the theme's strings for this one. */
  messages?: Pick<ThemeMessages, 'loadFailed'>;
}

/** Nested rows that open and close. Name it with `aria-label` or `aria-labelledby`. */
export const Tree = forwardRef<HTMLDivElement, TreeProps>(function Tree(
  {
    items,
    value,
    defaultValue,
    onValueChange,
    expanded: givenExpanded,
    defaultExpanded,
    onExpandedChange,
    multiple = false,
    withCheckboxes = false,
    loadChildren,
    onItemAction,
    renderLabel,
    virtualized = false,
    instanceRef,
    messages,
    classNames,
    slotProps,
    ...props
  },
  ref,
) {
  const { loadFailed = 'Could not load' } = { ...useTheme().messages, ...messages };
  const root = useRef<HTMLElement>(null);
  const chosen = useIds(value, defaultValue, onValueChange);
  const expanded = useIds(givenExpanded, defaultExpanded, onExpandedChange);
  const { nodes, failed } = useNodes(items, expanded.ids, loadChildren, ({ id, item }) => {
    tree.getItemInstance(id).collapse();
    announce(`${item.label}: ${loadFailed}`, root.current);
  });
  const tree = useEngine(nodes, expanded, chosen);
  useImperativeHandle(instanceRef, () => tree, [tree]);
  const checks = useMemo(
    () => (withCheckboxes ? readChecks(nodes, chosen.has) : undefined),
    [withCheckboxes, nodes, chosen.has],
  );
  const { tabStop, focus } = useFocus(tree, nodes, chosen.ids, root);
  const handlers = useInput({ tree, nodes, chosen, expanded, multiple, withCheckboxes, onItemAction, focus });
  const { shown, height, measure } = useRows(tree.getItems(), tabStop, root, !!virtualized);

  const rows = shown.map(({ row, top }) => {
    const { itemId: id, index, level, posInSet, setSize } = row.getItemMeta();
    const node = nodes.byId.get(id)!;
    const isOpen = isBranch(node) && expanded.has.has(id);
    const hasFailed = node.unloaded && failed.includes(id);
    return (
      <TreeRow
        key={id}
        {...{ row, index, level, top, measure, multiple, renderLabel, classNames, slotProps }}
        item={node.item}
        position={posInSet}
        siblings={setSize}
        isBranch={isBranch(node)}
        isTabStop={index === tabStop}
        check={checks?.get(id)}
        error={hasFailed ? loadFailed : undefined}
        selected={!checks && chosen.has.has(id)}
        expanded={isOpen}
        disabled={!!node.item.disabled}
        loading={isOpen && node.unloaded && !hasFailed}
      />
    );
  });
  const children = virtualized ? (
    <div role="presentation" style={{ position: 'relative', height }}>
      {rows}
    </div>
  ) : (
    rows
  );
  const own = { role: 'tree', 'aria-multiselectable': multiple || withCheckboxes || undefined, ref: root };
  return useElement('div', slot('tree-root', styles.root, own, handlers, props, { children, ref }), { virtualized });
}) as <Item extends TreeItem>(props: TreeProps<Item> & RefAttributes<HTMLDivElement>) => ReactElement;
