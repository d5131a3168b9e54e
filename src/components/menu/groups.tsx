'use client';
import { Menu as Base } from '@base-ui/react/menu';
import { createElement, forwardRef, useContext, type ElementType } from 'react';
import { cx } from '../../core/merge.js';
import { Div, InGroupContext, menuPart } from './context.js';
import parts from '../../shared/list/list-parts.module.css';
import styles from './groups.module.css';

function groupPart<Part extends ElementType>(Group: Part, name: string): Part {
  const Provided = forwardRef(function Provided(props, ref) {
    return <InGroupContext.Provider value>{createElement(Group, { ...props, ref })}</InGroupContext.Provider>;
  });
  return menuPart(Provided, name) as unknown as Part;
}

export type MenuGroupProps = Base.Group.Props;

/** Related items, named by the group label among them. */
export const MenuGroup = groupPart(Base.Group, 'group');

export type MenuRadioGroupProps = Base.RadioGroup.Props;

/** Radio items, of which one is chosen. */
export const MenuRadioGroup = groupPart(Base.RadioGroup, 'radio-group');

export type MenuGroupLabelProps = Base.GroupLabel.Props;

/** Base UI's label throws outside a group. */
const Label = forwardRef<HTMLDivElement, MenuGroupLabelProps>(function Label(props, ref) {
  return useContext(InGroupContext) ? <Base.GroupLabel {...props} ref={ref} /> : <Div {...props} ref={ref} />;
});

/** Names the group around it. Outside any group it is a plain heading. */
export const MenuGroupLabel = menuPart(Label, 'group-label', cx(parts.groupLabel, styles.groupLabel));

export type MenuSeparatorProps = Base.Separator.Props;

/** A line between items. */
export const MenuSeparator = menuPart(Base.Separator, 'separator', cx(parts.separator, styles.separator));
