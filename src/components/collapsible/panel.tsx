'use client';
import {
  forwardRef,
  type ElementType,
  type ForwardRefExoticComponent,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { named } from '../../core/part.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import styles from './collapsible.module.css';

interface PanelSlots {
  /** Wraps the children. Padding belongs here: on the panel it would not collapse. */
  content: ElementSlot<'div'>;
}

export type PanelStyling = SlotStyling<PanelSlots>;

/** A panel that slides open, for Collapsible and Accordion. */
export function panelPart<Props extends PanelStyling>(
  Panel: ElementType,
  family: string,
  classes: { panel?: string; content?: string } = {},
): ForwardRefExoticComponent<Props & RefAttributes<HTMLDivElement>> {
  const Part = forwardRef<HTMLDivElement, PanelStyling & { children?: ReactNode }>(function Part(
    { classNames, slotProps, children, ...props },
    ref,
  ) {
    const inner = innerSlots(family, { classNames, slotProps });
    return (
      <Panel {...slot(`${family}-panel`, cx(styles.panel, classes.panel), props)} ref={ref}>
        <Element tag="div" props={inner('content', cx(styles.content, classes.content), { children })} />
      </Panel>
    );
  });
  return named(`${family}-panel`, Part) as never;
}
