'use client';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { merge } from '../../core/merge.js';
import { userSlot, type AnySlotStyling, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { controlLook, type ControlLookProps, type ControlSize } from '../../shared/control/input-look.js';
import { DateFieldContent } from './DateFieldContent.js';
import { DateFieldSection } from './DateFieldSection.js';
import styles from './date-field.module.css';

export interface DateFieldSlots {
  /** Holds the sections. */
  content: SlotOf<typeof DateFieldContent>;
  /** Each section, and each separator. */
  section: Omit<SlotOf<typeof DateFieldSection>, 'section'>;
}

export interface BoxProps<Slots = DateFieldSlots> extends ControlLookProps, SlotStyling<Slots> {
  /** Replaces what is inside the box. Place a `DateFieldContent` among it. */
  children?: ReactNode;
}

/** A press on the box itself acts as one on an input's padding does. */
function onMouseDown(event: MouseEvent<HTMLElement>): void {
  const target = event.target as Element;
  const { currentTarget: box } = event;
  const pressed = target.closest('button, a, input, select, [data-slot="date-field-content"]');
  if (!box.contains(target) || box.contains(pressed)) return;
  event.preventDefault();
  box.focus();
}

/** The props that make a date control's root look and act like a text field. */
export function boxLook(size: ControlSize | undefined): object {
  return merge(controlLook(size), { className: styles.box, onMouseDown });
}

/** The sections of a field that is written as one line. */
export function defaultContent(styling: AnySlotStyling): ReactElement {
  return (
    <DateFieldContent {...userSlot(styling, 'content')}>
      {(section) => <DateFieldSection {...userSlot(styling, 'section')} section={section} />}
    </DateFieldContent>
  );
}
