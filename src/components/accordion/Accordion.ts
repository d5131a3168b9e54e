'use client';
import { Accordion as Base } from '@base-ui/react/accordion';
import { cx } from '../../shared/merge.js';
import { part } from '../../shared/part.js';
import { panelPart, type PanelStyling } from '../collapsible/panel.js';
import styles from './accordion.module.css';

export type AccordionProps<Value = unknown> = Base.Root.Props<Value>;

/** A list of headings that each open a panel. */
export const Accordion = part(Base.Root, 'accordion-root', styles.root);

export type AccordionItemProps = Base.Item.Props;

/** One trigger and its panel. */
export const AccordionItem = part(Base.Item, 'accordion-item', styles.item);

export interface AccordionPanelProps extends Base.Panel.Props, PanelStyling {}

/** The content of an item. */
export const AccordionPanel = panelPart<AccordionPanelProps>(Base.Panel, 'accordion', {
  panel: cx(styles.panel, styles.moving),
  content: styles.content,
});
