'use client';
import { Accordion as Base } from '@base-ui/react/accordion';
import { createContext, forwardRef, useContext } from 'react';
import { Element, type ElementSlot } from '../../core/element.js';
import { cx, merge } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import { innerSlots, slot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { wrapText } from '../../core/text.js';
import { ChevronDownIcon } from '../icons/index.js';
import { collapsibleClasses } from '../collapsible/family.js';
import styles from './accordion.module.css';

const InHeader = createContext(false);

export type AccordionHeaderProps = Base.Header.Props;

/** The heading around a trigger. A trigger outside one makes its own `h3`; write this for another level, or to put more beside it. */
export const AccordionHeader = forwardRef<HTMLHeadingElement, AccordionHeaderProps>(
  function AccordionHeader(props, ref) {
    return (
      <InHeader.Provider value>
        <Base.Header {...slot('accordion-header', undefined, props)} ref={ref} />
      </InHeader.Provider>
    );
  },
);

interface AccordionTriggerSlots {
  /** The heading, when the trigger is not inside an `AccordionHeader`. */
  header: SlotOf<typeof Base.Header>;
  /** Holds the chevron, and turns when the panel opens. */
  icon: ElementSlot<'span'>;
}

export interface AccordionTriggerProps extends Base.Trigger.Props, SlotStyling<AccordionTriggerSlots> {}

/** Opens and closes its item's panel. */
export const AccordionTrigger = forwardRef<HTMLElement, AccordionTriggerProps>(function AccordionTrigger(
  { classNames, slotProps, ...props },
  ref,
) {
  const inner = innerSlots('accordion', { classNames, slotProps });
  const icon = inner('icon', cx(collapsibleClasses.icon, styles.icon, styles.moving), {
    children: <ChevronDownIcon />,
  });
  const children = props.render ? (
    props.children
  ) : (
    <>
      {wrapText(props.children)}
      <Element tag="span" props={icon} />
    </>
  );
  const trigger = (
    <Base.Trigger {...triggerSlot('accordion-trigger', styles.trigger, merge(props, { children }))} ref={ref} />
  );
  return useContext(InHeader) ? (
    trigger
  ) : (
    <Base.Header {...inner('header', undefined, { hidden: props.hidden })}>{trigger}</Base.Header>
  );
});
