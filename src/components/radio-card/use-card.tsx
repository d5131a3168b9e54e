'use client';
import { useId, type ElementType, type ReactElement, type ReactNode } from 'react';
import type { ElementProps, ElementSlot } from '../../core/element.js';
import { cx, merge } from '../../core/merge.js';
import { innerSlots, slot, userSlot, type SlotStyling } from '../../core/slot.js';
import { soleText } from '../../core/text.js';
import { Item, ItemActions, ItemContent, ItemDescription, ItemMedia, ItemTitle } from '../item/index.js';
import styles from './radio-card.module.css';

export interface CardSlots<Control> {
  /** The radio or the checkbox. */
  control: Partial<Control>;
  /** Holds `icon`. */
  icon: ElementSlot<'span'>;
  /** Holds the children. */
  title: ElementSlot<'span'>;
  /** Holds `description`. */
  description: ElementSlot<'span'>;
  /** Holds `aside`. */
  aside: ElementSlot<'span'>;
}

export interface CardProps extends Pick<ElementProps<'label'>, 'className' | 'style'> {
  /** The title, which names the control. */
  children?: ReactNode;
  /** Text under the title, which describes the control. */
  description?: ReactNode;
  /** An icon or a picture before the title. */
  icon?: ReactNode;
  /** A price or a badge after the title, which also describes the control. */
  aside?: ReactNode;
}

type AnyCardProps = CardProps & SlotStyling<CardSlots<object>> & { hidden?: boolean; 'aria-label'?: string };

/** Draws a card around the control that `renderControl` makes from the remaining props. */
export function useCard(
  family: string,
  familyClass: string | undefined,
  allProps: object,
  renderControl: (props: object) => ReactElement,
): ReactElement {
  const { className, style, hidden, icon, description, aside, children, classNames, slotProps, ...props } =
    allProps as AnyCardProps;
  const id = useId();
  const styling = { classNames, slotProps };
  const inner = innerSlots(family, styling);
  const texts = { icon, title: children, aside, description };
  type Name = keyof typeof texts;
  const has = (name: Name): boolean => Boolean(texts[name]) || texts[name] === 0;
  const idsOf = (...names: Name[]): string | undefined =>
    cx(...names.map((name) => has(name) && id + name)) || undefined;
  const text = (Part: ElementType, name: Name, ownClass?: string): ReactNode =>
    has(name) && <Part {...inner(name, ownClass, { id: id + name, render: <span /> })}>{soleText(texts[name])}</Part>;

  const named = {
    'aria-labelledby': props['aria-label'] ? undefined : idsOf('title'),
    'aria-describedby': idsOf('aside', 'description'),
  };
  const root = slot(`${family}-root`, cx(styles.root, familyClass), { className, style, hidden });
  return (
    <Item variant="outline" render={<label />} {...root}>
      {renderControl(merge(named, props, userSlot(styling, 'control')))}
      {text(ItemMedia, 'icon', styles.icon)}
      <ItemContent render={<span />}>
        {text(ItemTitle, 'title')}
        {text(ItemDescription, 'description')}
      </ItemContent>
      {text(ItemActions, 'aside')}
    </Item>
  );
}
