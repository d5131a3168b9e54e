'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { forwardRef, useContext } from 'react';
import { withPart } from '../../core/children.js';
import { cx } from '../../core/merge.js';
import { soleText } from '../../core/text.js';
import { CheckIcon } from '../icons/index.js';
import { FamilyContext, listPart } from './context.js';
import list from '../../shared/list/list.module.css';
import parts from '../../shared/list/list-parts.module.css';
import select from '../../shared/list/select.module.css';
import styles from './combobox.module.css';

export type ComboboxItemIndicatorProps = Base.ItemIndicator.Props;

const Indicator = forwardRef<HTMLSpanElement, ComboboxItemIndicatorProps>(function Indicator(props, ref) {
  return (
    <Base.ItemIndicator {...props} ref={ref}>
      {props.children ?? <CheckIcon />}
    </Base.ItemIndicator>
  );
});

/** The tick of a chosen item. Children replace it. */
export const ComboboxItemIndicator = listPart(Indicator, 'item-indicator', parts.indicator);

export type ComboboxItemProps = Base.Item.Props;

/** Most rows are text and not chosen. Such a row is one element, and its props let Base UI skip a render. */
const renderTextRow: ComboboxItemProps['render'] = (props, { selected }) => (
  <div {...props}>{selected ? withPart(props.children, ComboboxItemIndicator) : props.children}</div>
);

const Item = forwardRef<HTMLDivElement, ComboboxItemProps>(function Item({ children, ...props }, ref) {
  const { selects } = useContext(FamilyContext);
  const isText = selects && typeof children === 'string' && !props.render;
  return (
    <Base.Item
      data-indicator={selects ? 'end' : undefined}
      {...props}
      render={isText ? renderTextRow : props.render}
      ref={ref}
    >
      {selects && !isText ? withPart(children, ComboboxItemIndicator) : soleText(children)}
    </Base.Item>
  );
});

/** One option. In a Combobox it draws its own tick unless it is given one. */
export const ComboboxItem = listPart(Item, 'item', cx(list.row, parts.choice, select.item), true);

export type ComboboxGroupProps = Base.Group.Props;

/** Related items, named by the group label among them. */
export const ComboboxGroup = listPart(Base.Group, 'group');

export type ComboboxGroupLabelProps = Base.GroupLabel.Props;

/** Names the group around it. */
export const ComboboxGroupLabel = listPart(
  Base.GroupLabel,
  'group-label',
  cx(parts.groupLabel, select.groupLabel),
  true,
);

export type ComboboxCollectionProps = Base.Collection.Props;

/** Calls its child for each item that matches: those of the group around it, or else all. */
export const ComboboxCollection = Base.Collection;

export type ComboboxRowProps = Base.Row.Props;

/** Items side by side, when the root has `grid`. */
export const ComboboxRow = listPart(Base.Row, 'row', styles.row);

export type ComboboxSeparatorProps = Base.Separator.Props;

/** A line between items. */
export const ComboboxSeparator = listPart(Base.Separator, 'separator', parts.separator);
