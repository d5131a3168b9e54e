'use client';
import { createContext, forwardRef, useContext, type ElementType, type Ref } from 'react';
import { useInline } from '../../core/inline.js';
import { cx } from '../../core/merge.js';
import { named } from '../../core/part.js';
import { slot } from '../../core/slot.js';
import { plainAccessors, type Accessors } from './items.js';

/** Combobox, Autocomplete and CommandPalette share their parts. The root says whose they are. */
export interface ListFamily {
  /** The prefix of each `data-slot`. */
  name: string;
  /** The classes that make the family's own variables work, on the control, the popup and the rows. */
  classes: { control?: string; popup?: string; row?: string };
  /** Whether items are chosen and stay so, which gives them a tick and the input a chevron. */
  selects?: boolean;
}

export const FamilyContext = createContext<ListFamily>({ name: 'combobox', classes: {} });

export interface ListData extends Accessors {
  /** Without items, Base UI cannot tell whether the list is empty. */
  hasItems?: boolean;
  multiple?: boolean;
  /** The label of a chosen value. */
  labelOf?(value: unknown): string;
  /** For the visible input, so that a form's reset restores its text. */
  resetRef?: Ref<HTMLElement>;
}

export const DataContext = createContext<ListData>(plainAccessors);

/** Where a part stands. */
export const PlaceContext = createContext<'page' | 'popup' | 'list'>('page');

/** `part`, named after the family around it. `isRow` adds the family's variables for rows. */
export function listPart<Part extends ElementType>(
  Base: Part,
  name: string,
  className?: string,
  isRow?: boolean,
): Part {
  const Wrapped = forwardRef(function Wrapped(props: object, ref) {
    const family = useContext(FamilyContext);
    const classes = cx(className, isRow && family.classes.row);
    return useInline(Base, slot(`${family.name}-${name}`, classes, props), ref);
  });
  return named(`combobox-${name}`, Wrapped) as unknown as Part;
}
