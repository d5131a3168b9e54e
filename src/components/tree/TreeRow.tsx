'use client';
import { memo, useMemo, type ReactElement, type ReactNode } from 'react';
import { Element, useElement, type ElementSlot } from '../../core/element.js';
import { innerSlots, type SlotStyling } from '../../core/slot.js';
import { soleText } from '../../core/text.js';
import { choiceLook } from '../../shared/control/choice.js';
import { checkboxClasses } from '../checkbox/family.js';
import { CheckIcon, ChevronRightIcon, MinusIcon } from '../icons/index.js';
import { Spinner } from '../spinner/index.js';
import type { Check } from './checks.js';
import type { Row } from './keys.js';
import type { TreeItem } from './nodes.js';
import styles from './tree.module.css';

export interface TreeItemState {
  /** Whether the row is selected. Never with checkboxes. */
  selected: boolean;
  /** Whether it shows its children. */
  expanded: boolean;
  /** Whether it cannot be chosen. */
  disabled: boolean;
  /** Whether its children are being fetched. */
  loading: boolean;
}

export interface TreeSlots {
  /** Each row. */
  item: ElementSlot<'div', TreeItemState>;
  /** The chevron that opens a branch. On a leaf it is empty. */
  expander: ElementSlot<'span', TreeItemState>;
  /** A row's box, with `withCheckboxes`. */
  checkbox: ElementSlot<'span', { checked: boolean; indeterminate: boolean; disabled: boolean }>;
  /** Holds an item's `icon`. */
  icon: ElementSlot<'span', TreeItemState>;
  /** A row's text. */
  label: ElementSlot<'span', TreeItemState>;
  /** Says that a branch's children could not be fetched. */
  error: ElementSlot<'span', TreeItemState>;
}

interface TreeRowProps extends TreeItemState, SlotStyling<TreeSlots> {
  row: Row;
  item: TreeItem;
  index: number;
  level: number;
  position: number;
  siblings: number;
  isBranch: boolean;
  isTabStop: boolean;
  multiple: boolean;
  check?: Check;
  error?: string;
  top?: number;
  measure?: (element: HTMLElement | null) => void;
  renderLabel?: (item: never, state: TreeItemState) => ReactNode;
}

/** The tree hears its rows' events, and every prop is plain, so a change renders only the rows that it touches. */
export const TreeRow = memo(function TreeRow(props: TreeRowProps): ReactElement {
  const { row, item, isBranch, check, error, top, measure, selected, expanded, disabled, loading } = props;
  const state = { selected, expanded, disabled, loading };
  const inner = innerSlots('tree', props);
  const register = useMemo(() => row.registerElement, [row]);
  const part = (name: 'expander' | 'icon' | 'label' | 'error', own: object): ReactElement => (
    <Element tag="span" props={inner(name, styles[name], own)} state={state} />
  );

  const mark = check === 'mixed' ? <MinusIcon /> : check && <CheckIcon />;
  const box = { className: checkboxClasses.root, 'aria-hidden': true, children: mark };
  const own = {
    role: 'treeitem',
    tabIndex: props.isTabStop ? 0 : -1,
    'aria-level': props.level + 1,
    'aria-posinset': props.position + 1,
    'aria-setsize': props.siblings,
    'aria-expanded': isBranch ? expanded : undefined,
    'aria-selected': check === undefined && (selected || props.multiple) ? selected : undefined,
    'aria-checked': check,
    'aria-disabled': disabled || undefined,
    'aria-busy': loading || undefined,
    'data-index': props.index,
    style: { '--_level': props.level, top },
    ref: register,
    children: (
      <>
        {part('expander', {
          'aria-hidden': true,
          children: loading ? <Spinner size="sm" /> : isBranch && <ChevronRightIcon className={styles.chevron} />,
        })}
        {check !== undefined && (
          <Element
            tag="span"
            props={inner('checkbox', styles.checkbox, choiceLook, box)}
            state={{ checked: check === true, indeterminate: check === 'mixed', disabled }}
          />
        )}
        {item.icon ? part('icon', { children: item.icon }) : null}
        {part('label', { children: soleText(props.renderLabel?.(item as never, state) ?? item.label) })}
        {error && part('error', { children: error })}
      </>
    ),
  };
  return useElement('div', inner('item', styles.item, own, { ref: measure }), state);
});
