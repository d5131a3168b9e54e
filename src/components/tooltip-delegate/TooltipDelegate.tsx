'use client';
import { Tooltip as Base } from '@base-ui/react/tooltip';
import { forwardRef, useMemo } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import type { AnchoredProps } from '../../shared/popup/anchored.js';
import { splitPopupProps } from '../../shared/popup/own-popup.js';
import { TooltipLinkContext, type TooltipLink, type OwnTooltipSlots } from '../tooltip/family.js';
import { TooltipContent } from '../tooltip/index.js';
import { useDelegate } from './use-delegate.js';
import styles from './tooltip-delegate.module.css';

export interface TooltipDelegateProps extends ElementProps<'div'>, Omit<AnchoredProps<OwnTooltipSlots>, 'anchor'> {
  /**
   * Milliseconds of hover before the tooltip opens. Keyboard focus opens it at once.
   * @default 600
   */
  delay?: number;
  /**
   * Milliseconds that the tooltip stays after the pointer has left, before it closes or moves on.
   * @default 100
   */
  closeDelay?: number;
}

/** Gives every descendant that has `data-tooltip` a tooltip, from one shared popup and with no work for each element. */
export const TooltipDelegate = forwardRef<HTMLDivElement, TooltipDelegateProps>(function TooltipDelegate(
  { delay = 600, closeDelay = 100, ...props },
  ref,
) {
  const [popupProps, rest] = splitPopupProps(props);
  const [{ open, anchor, text }, controller] = useDelegate({ delay, closeDelay });
  const link = useMemo<TooltipLink>(() => ({ register: () => {}, findOpenTrigger: () => anchor }), [anchor]);
  const container = useElement(
    'div',
    triggerSlot('tooltip-delegate-root', undefined, merge(controller.container, rest, { ref })),
  );

  const user = props.slotProps?.positioner;
  const offset = props.sideOffset ?? user?.sideOffset;
  const gap = typeof offset === 'number' ? offset : 10;
  const bridge = { className: styles.positioner, sideOffset: gap, style: { '--_gap': `${-gap}px` } };
  const slotProps = { ...props.slotProps, positioner: merge(bridge, controller.positioner, user) };

  return (
    <>
      {container}
      <TooltipLinkContext.Provider value={link}>
        <Base.Root open={open} onOpenChange={controller.hide}>
          <TooltipContent {...popupProps} anchor={anchor} slotProps={slotProps}>
            {text}
          </TooltipContent>
        </Base.Root>
      </TooltipLinkContext.Provider>
    </>
  );
});
