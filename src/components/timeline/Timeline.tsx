import { forwardRef, type ReactNode } from 'react';
import { element, Element, useElement, type ElementProps, type ElementSlot } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { innerSlots, slot, type SlotStyling } from '../../core/slot.js';
import inks from '../../shared/text/ink.module.css';
import styles from './timeline.module.css';

export type TimelineProps = ElementProps<'ol'>;

/** Events in order, joined by a line. */
export const Timeline = element('ol', 'timeline-root', styles.root, { role: 'list' });

interface TimelineItemVariants {
  /**
   * The colour of the indicator. Let the title say it too: colour alone does not reach everyone.
   * @default 'default'
   */
  variant?: 'default' | 'primary' | 'info' | 'success' | 'warning' | 'destructive';
}

interface TimelineItemSlots {
  /** Holds the dot or the icon. */
  indicator: ElementSlot<'span'>;
  /** Holds the children. */
  content: ElementSlot<'div'>;
}

export interface TimelineItemProps
  extends ElementProps<'li', TimelineItemVariants>, TimelineItemVariants, SlotStyling<TimelineItemSlots> {
  /** An icon or a small `Avatar`, in place of the dot. */
  icon?: ReactNode;
}

/** One event. */
export const TimelineItem = forwardRef<HTMLLIElement, TimelineItemProps>(function TimelineItem(
  { variant = 'default', icon, classNames, slotProps, children, ...props },
  ref,
) {
  const inner = innerSlots('timeline', { classNames, slotProps });
  const own = {
    children: (
      <>
        <Element tag="span" props={inner('indicator', styles.indicator, { children: icon })} />
        <Element tag="div" props={inner('content', styles.content, { children })} />
      </>
    ),
  };
  return useElement('li', slot('timeline-item', cx(inks.ink, styles.item), own, props, { ref }), { variant });
});

export type TimelineTitleProps = ElementProps<'div'>;

/** What happened. */
export const TimelineTitle = element('div', 'timeline-title', styles.title);

export type TimelineDescriptionProps = ElementProps<'div'>;

/** The time, or the details. */
export const TimelineDescription = element('div', 'timeline-description', styles.description);
