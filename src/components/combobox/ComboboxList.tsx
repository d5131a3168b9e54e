'use client';
import { Combobox as Base } from '@base-ui/react/combobox';
import { forwardRef, Fragment, useContext, useState, type ReactElement, type ReactNode } from 'react';
import { cx, mergeRefs } from '../../shared/merge.js';
import { warn } from '../../shared/warn.js';
import { isGroup, isObject } from '../select/options.js';
import { emptyOnRemoval } from './empty-on-removal.js';
import { DataContext, listPart, PlaceContext } from './family.js';
import { ComboboxGroup, ComboboxGroupLabel, ComboboxItem } from './rows.js';
import list from '../../shared/list.module.css';
import select from '../select/select.module.css';

/** A method, so that a function may name the type of its own items. */
export type RenderItem<Item = unknown> = { render(item: Item, index: number): ReactNode }['render'];

/** The items that match, in their groups. */
function Rows({ render }: { render?: RenderItem }): ReactElement {
  const { getValue, getLabel } = useContext(DataContext);

  function toRow(item: unknown, index: number): ReactElement {
    const value = getValue(item);
    const id = isObject(value) ? (value.id ?? value.value) : value;
    return (
      <Fragment key={id == null || isObject(id) ? index : `:${String(id)}`}>
        {render ? (
          render(item, index)
        ) : (
          <ComboboxItem value={value} disabled={isObject(item) && item.disabled === true}>
            {getLabel(item)}
          </ComboboxItem>
        )}
      </Fragment>
    );
  }

  const rows = Base.useFilteredItems().map((item, index) => {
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
  /** Rows to replace those made from `items`, or a function that makes the row of each item. Groups are drawn for it. */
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
