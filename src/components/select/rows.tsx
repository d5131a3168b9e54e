'use client';
import { Select as Base } from '@base-ui/react/select';
import { forwardRef } from 'react';
import { hasPart, withPart } from '../../core/children.js';
import { cx } from '../../core/merge.js';
import { part } from '../../core/part.js';
import { slot } from '../../core/slot.js';
import { CheckIcon } from '../icons/index.js';
import list from '../../shared/list/list.module.css';
import parts from '../../shared/list/list-parts.module.css';
import styles from '../../shared/list/select.module.css';

export type SelectItemTextProps = Base.ItemText.Props;

/** The part of an item that lines up with the trigger's text under `alignItemWithTrigger`. */
export const SelectItemText = part(Base.ItemText, 'select-item-text', styles.text);

export type SelectItemIndicatorProps = Base.ItemIndicator.Props;

/** The tick of a chosen item. Children replace it. */
export const SelectItemIndicator = part(Base.ItemIndicator, 'select-item-indicator', parts.indicator, {
  children: <CheckIcon />,
});

export type SelectItemProps = Base.Item.Props;

/** One option. It draws its own tick unless it is given one. */
export const SelectItem = forwardRef<HTMLElement, SelectItemProps>(function SelectItem({ children, ...props }, ref) {
  const content = withPart(children, SelectItemIndicator);
  return (
    <Base.Item
      {...slot('select-item', cx(list.row, parts.choice, styles.item), { 'data-indicator': 'end' }, props)}
      ref={ref}
    >
      {hasPart(children, SelectItemText) ? content : <SelectItemText>{content}</SelectItemText>}
    </Base.Item>
  );
});

export type SelectGroupProps = Base.Group.Props;

/** Related items, named by the group label among them. */
export const SelectGroup = part(Base.Group, 'select-group');

export type SelectGroupLabelProps = Base.GroupLabel.Props;

/** Names the group around it. */
export const SelectGroupLabel = part(Base.GroupLabel, 'select-group-label', cx(parts.groupLabel, styles.groupLabel));

export type SelectSeparatorProps = Base.Separator.Props;

/** A line between items. */
export const SelectSeparator = part(Base.Separator, 'select-separator', parts.separator);
