'use client';
import { Tooltip as Base } from '@base-ui/react/tooltip';
import { forwardRef, useContext, useEffect, useId, useRef } from 'react';
import { merge } from '../../core/merge.js';
import { focusTakenIn, isOrcaDesktop } from '../../core/orca.js';
import { anchoredContent, type AnchoredProps } from '../../shared/popup/anchored.js';
import { describeTrigger } from './describe.js';
import { claimEscape, endRelay } from './escape.js';
import { TooltipLinkContext } from './link.js';
import type { TooltipSlots } from './slots.js';
import styles from './tooltip.module.css';

export interface TooltipContentProps extends Base.Popup.Props, AnchoredProps<TooltipSlots> {}

/** Base UI's tooltip is for the eye alone. Ours has the role, and while open it describes its trigger and takes Escape. */
const DescribingPopup = forwardRef<HTMLDivElement, Base.Popup.Props>(function DescribingPopup(props, ref) {
  const link = useContext(TooltipLinkContext);
  const popupRef = useRef<HTMLDivElement>(null);
  const id = useId();

  useEffect(() => {
    const popup = popupRef.current;
    if (!popup || !link) return undefined;
    let undo: (() => void) | undefined;
    let release: (() => void) | undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const sync = (): void => {
      const isOpen = popup.hasAttribute('data-open');
      if (!isOpen) release?.();
      release = isOpen ? (release ?? claimEscape(popup)) : undefined;
      const trigger = isOpen ? link.findOpenTrigger() : undefined;
      const describe = (): void => {
        undo?.();
        undo = trigger && describeTrigger(trigger, popup);
      };
      clearTimeout(timer);
      if (trigger?.matches(':focus') && isOrcaDesktop()) timer = setTimeout(describe, focusTakenIn);
      else describe();
    };
    // The viewport remounts its content for each trigger, so this sees a change of trigger too.
    const observer = new MutationObserver(sync);
    observer.observe(popup, {
      attributeFilter: ['data-open', 'id'],
      childList: true,
      characterData: true,
      subtree: true,
    });
    sync();
    return () => {
      observer.disconnect();
      clearTimeout(timer);
      release?.();
      undo?.();
    };
  }, [link]);

  return <Base.Popup {...merge({ id, role: 'tooltip', ref: popupRef }, props, { ref })} />;
});

const Positioner = forwardRef<HTMLDivElement, Base.Positioner.Props>(function Positioner(props, ref) {
  return <Base.Positioner {...merge({ onKeyDown: endRelay }, props)} ref={ref} />;
});

/** The popup, with its portal, positioner, arrow and viewport. */
export const TooltipContent = anchoredContent<TooltipContentProps>({
  family: 'tooltip',
  parts: {
    Portal: Base.Portal,
    Positioner,
    Popup: DescribingPopup,
    Arrow: Base.Arrow,
    Viewport: Base.Viewport,
  },
  classes: { positioner: styles.positioner, popup: styles.popup, arrow: styles.arrow, viewport: styles.viewport },
  withArrow: true,
});
