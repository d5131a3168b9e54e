'use client';
import { Accordion as Base } from '@base-ui/react/accordion';
import { forwardRef } from 'react';
import { useInline } from '../../core/inline.js';
import { cx } from '../../core/merge.js';
import { part } from '../../core/part.js';
import { slot } from '../../core/slot.js';
import { panelPart, type PanelStyling } from '../collapsible/family.js';
import styles from './accordion.module.css';

export type AccordionProps<Value = unknown> = Base.Root.Props<Value>;

const none: never[] = [];

/** A list of headings that each open a panel. */
export const Accordion = forwardRef<HTMLDivElement, AccordionProps>(function Accordion(
  { value, defaultValue, ...props },
  ref,
) {
  const open = { value: value === null ? none : value, defaultValue: defaultValue ?? undefined };
  return useInline(Base.Root, slot('accordion-root', styles.root, open, props), ref);
}) as typeof Base.Root;

export type AccordionItemProps = Base.Item.Props;

/** One trigger and its panel. */
export const AccordionItem = part(Base.Item, 'accordion-item', styles.item);

export interface AccordionPanelProps extends Base.Panel.Props, PanelStyling {}

/** The content of an item. */
export const AccordionPanel = panelPart<AccordionPanelProps>(Base.Panel, 'accordion', {
  panel: cx(styles.panel, styles.moving),
  content: styles.content,
});
