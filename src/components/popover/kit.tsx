'use client';
import { Popover as Base } from '@base-ui/react/popover';
import { forwardRef } from 'react';
import { cx, merge } from '../../core/merge.js';
import type { SlotOf } from '../../core/slot.js';
import { useScrollFocus } from '../../core/use-scroll-focus.js';
import type { AnchoredKit } from '../../shared/popup/anchored.js';
import styles from './popover.module.css';

export interface PopoverSlots {
  /** The element that holds the popup in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Dims the page, given `withBackdrop`. */
  backdrop: SlotOf<typeof Base.Backdrop>;
  /** Places the popup beside its trigger. */
  positioner: SlotOf<typeof Base.Positioner>;
  /** Points at the trigger, given `withArrow`. */
  arrow: SlotOf<typeof Base.Arrow>;
  /** Holds the content, and scrolls when the window is too small for it. */
  viewport: SlotOf<typeof Base.Viewport>;
}

const Viewport = forwardRef<HTMLDivElement, Base.Viewport.Props>(function Viewport(props, ref) {
  return <Base.Viewport {...merge(useScrollFocus(), props, { ref })} />;
});

/** What `anchoredContent` needs to make a Base UI popover with Popover's look, under another family's name. */
export function popoverKit(family: string, popupClass?: string): AnchoredKit {
  return {
    family,
    parts: {
      Portal: Base.Portal,
      Backdrop: Base.Backdrop,
      Positioner: Base.Positioner,
      Popup: Base.Popup,
      Arrow: Base.Arrow,
      Viewport,
    },
    classes: { popup: cx(styles.popup, popupClass), viewport: styles.viewport },
  };
}
