'use client';
import { Menu as Base } from '@base-ui/react/menu';
import type { ElementType, ForwardRefExoticComponent, ReactNode, RefAttributes } from 'react';
import { withPart } from '../../core/children.js';
import { cx } from '../../core/merge.js';
import { CheckIcon, DotIcon } from '../icons/index.js';
import { menuPart } from './context.js';
import list from '../../shared/list/list.module.css';
import parts from '../../shared/list/list-parts.module.css';
import styles from './menu.module.css';

interface ChoiceProps {
  /**
   * The end of the row at which the indicator sits.
   * @default 'start'
   */
  indicator?: 'start' | 'end';
  children?: ReactNode;
}

function indicatorPart<Part extends ElementType>(Indicator: Part, name: string, Icon: ElementType): Part {
  return menuPart(Indicator, name, parts.indicator, (props) => ({ children: <Icon />, ...props }));
}

function choicePart<Part extends ElementType>(Item: Part, name: string, Indicator: ElementType): Part {
  return menuPart(
    Item,
    name,
    cx(list.row, parts.choice, styles.item),
    ({ indicator = 'start', ...props }: ChoiceProps) => ({
      'data-indicator': indicator,
      ...props,
      children: withPart(props.children, Indicator),
    }),
  );
}

export type MenuCheckboxItemIndicatorProps = Base.CheckboxItemIndicator.Props;

/** The tick of a checkbox item. Children replace it. */
export const MenuCheckboxItemIndicator = indicatorPart(
  Base.CheckboxItemIndicator,
  'checkbox-item-indicator',
  CheckIcon,
);

export interface MenuCheckboxItemProps extends Base.CheckboxItem.Props, ChoiceProps {}

/** A setting that is on or off. It draws its own indicator unless it is given one. */
export const MenuCheckboxItem: ForwardRefExoticComponent<MenuCheckboxItemProps & RefAttributes<HTMLElement>> =
  choicePart(Base.CheckboxItem, 'checkbox-item', MenuCheckboxItemIndicator);

export type MenuRadioItemIndicatorProps = Base.RadioItemIndicator.Props;

/** The dot of a radio item. Children replace it. */
export const MenuRadioItemIndicator = indicatorPart(Base.RadioItemIndicator, 'radio-item-indicator', DotIcon);

export interface MenuRadioItemProps extends Base.RadioItem.Props, ChoiceProps {}

/** One choice of a radio group. It draws its own indicator unless it is given one. */
export const MenuRadioItem: ForwardRefExoticComponent<MenuRadioItemProps & RefAttributes<HTMLElement>> = choicePart(
  Base.RadioItem,
  'radio-item',
  MenuRadioItemIndicator,
);
