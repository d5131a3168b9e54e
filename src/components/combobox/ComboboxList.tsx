'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { forwardRef, Fragment, useContext, useState, type ReactElement, type ReactNode } from 'react';
import { hasPart } from '../../core/children.js';
import { cx, mergeRefs } from '../../core/merge.js';
import { warn } from '../../core/warn.js';
import { createKeys, isGroup, isObject } from '../../shared/list/options.js';
import { attempt } from '../../shared/list/stored.js';
import { emptyOnRemoval } from './empty-on-removal.js';
import { DataContext, listPart, PlaceContext } from './context.js';
import { ComboboxGroup, ComboboxGroupLabel, ComboboxItem } from './rows.js';
import list from '../../shared/list/list.module.css';
import select from '../../shared/list/select.module.css';

/** A method, so that a function may name the type of its own items. */
export type RenderItem<Item = unknown> = { render(item: Item, index: number): ReactNode }['render'];

/** Whether a function draws whole groups, as in Base UI's docs, and not the row of each item. It is tried on an item first. */
function drawsGroups(render: RenderItem, entries: readonly unknown[]): boolean {
  const group = entries.filter(isGroup).find(({ items }) => items.length > 0);
  if (!group) return false;
  return hasPart(attempt(() => render(group.items[0], 0)) || attempt(() => render(group, 0)), ComboboxGroup);
}

/** The items that match, in their groups. */
function Rows({ render }: { render?: RenderItem }): ReactElement {
  const { getValue, getLabel } = useContext(DataContext);
  const keyOf = createKeys();

  // Told its place in the whole list, a row need not render again once Base UI has found that in the page.
  let place = 0;

  function toRow(item: unknown, index: number): ReactElement {
    const value = getValue(item);
    const key = keyOf((isObject(value) ? (value.id ?? value.value) : value) ?? undefined, index);
    if (render) return <Fragment key={key}>{render(item, index)}</Fragment>;
    return (
      <ComboboxItem key={key} index={place++} value={value} disabled={isObject(item) && item.disabled === true}>
        {getLabel(item)}
      </ComboboxItem>
    );
  }

  const entries = Base.useFilteredItems();
  if (render && drawsGroups(render, entries)) return <>{entries.map(render)}</>;

  const rows = entries.map((item, index) => {
    if (!isGroup(item)) return toRow(item, index);
    const heading = item.label ?? item.value;
    return (
      <ComboboxGroup key={index} items={item.items}>
        {heading != null && <ComboboxGroupLabel>{heading}</ComboboxGroupLabel>}
        {item.items.map(toRow)}
      </ComboboxGroup>
    );
  });
  return <>{rows}</>;
}

export interface ComboboxListProps extends Omit<Base.List.Props, 'children'> {
  /** Rows to replace those made from `items`, or a function that makes the row of each item. Groups are drawn for it, unless it returns a group part: then it is called for each group. */
  children?: ReactNode | RenderItem;
}

const List = forwardRef<HTMLDivElement, ComboboxListProps>(function List({ children, ...props }, ref) {
  const place = useContext(PlaceContext);
  const [ownRef] = useState(emptyOnRemoval);
  if (process.env.NODE_ENV !== 'production' && place === 'list') {
    warn(
      'A list is inside the one that the popup drew, so it cannot scroll. Make it a direct child of the content part.',
    );
  }
  return (
    <PlaceContext.Provider value="list">
      <Base.List {...props} ref={mergeRefs(ownRef, ref)}>
        {children === undefined || typeof children === 'function' ? <Rows render={children} /> : children}
      </Base.List>
    </PlaceContext.Provider>
  );
});

/** Holds the rows, and scrolls. Write it only to put something beside it in the popup, or for an `inline` list. */
export const ComboboxList = listPart(List, 'list', cx(list.scroller, select.list));
