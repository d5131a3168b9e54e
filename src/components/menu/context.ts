'use client';
import { createContext, forwardRef, useContext, type ElementType } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { useInline } from '../../core/inline.js';
import { cx } from '../../core/merge.js';
import { named } from '../../core/part.js';
import { slot } from '../../core/slot.js';

/** Menu, ContextMenu and Menubar share their parts. The popup around a part says whose it is. */
export interface MenuFamily {
  /** The prefix of each `data-slot`. */
  name: string;
  /** The class that makes the family's own variables work. */
  className?: string;
}

export const menuFamily: MenuFamily = { name: 'menu' };

export const FamilyContext = createContext(menuFamily);

/** Whether a Base UI group is there for a label to name. */
export const InGroupContext = createContext(false);

/** `part` for the inside of a popup. `toProps` turns our own props into the base's. */
export function menuPart<Part extends ElementType, Props = object>(
  Base: Part,
  name: string,
  className?: string,
  toProps?: (props: Props) => object,
): Part {
  const Wrapped = forwardRef(function Wrapped(props: object, ref) {
    const family = useContext(FamilyContext);
    const own = toProps ? toProps(props as Props) : props;
    return useInline(Base, slot(`${family.name}-${name}`, cx(className, family.className), own), ref);
  });
  return named(`menu-${name}`, Wrapped) as unknown as Part;
}

export const Div = forwardRef<HTMLDivElement, ElementProps<'div'>>(function Div(props, ref) {
  return useElement('div', { ...props, ref });
});

export const Span = forwardRef<HTMLSpanElement, ElementProps<'span'>>(function Span(props, ref) {
  return useElement('span', { ...props, ref });
});
