'use client';
import { Field as Base } from '@base-ui/react/field';
import {
  forwardRef,
  useEffect,
  useId,
  useRef,
  useState,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import type { ElementSlot } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { innerSlots, slot, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { InfoIcon } from '../icons/index.js';
import { Tooltip, TooltipContent, TooltipTrigger, type TooltipProps } from '../tooltip/index.js';
import styles from '../../shared/control/field.module.css';

interface FieldHintSlots {
  /** The tooltip that shows the help. It takes `side`, `align` and the other props of `TooltipContent`. */
  popup: SlotOf<typeof TooltipContent>;
  /** The hidden copy of the help that describes the control. */
  text: SlotOf<typeof Base.Description>;
}

export interface FieldHintProps
  extends Omit<ElementSlot<'span', { open: boolean }>, 'ref' | `data-${string}`>, SlotStyling<FieldHintSlots> {
  /** The help. It is also rendered out of sight, so it should hold nothing interactive. */
  children?: ReactNode;
  /**
   * What stands beside the label.
   * @default <InfoIcon />
   */
  icon?: ReactNode;
}

/**
 * Help behind an icon, written after the `FieldLabel`. It shows while the control has focus or the
 * icon is hovered or tapped, adds no tab stop, and joins the control's description.
 */
export const FieldHint = forwardRef<HTMLSpanElement, FieldHintProps>(function FieldHint(
  { children, icon = <InfoIcon />, classNames, slotProps, ...props },
  ref,
) {
  const generatedId = useId();
  const id = props.id ?? generatedId;
  const iconRef = useRef<HTMLElement>(null);
  const [focused, setFocused] = useState(false);
  const [hovered, setHovered] = useState(false);
  const [tapped, setTapped] = useState(false);

  // Base UI's `focused` is the whole field's, so it would open the hint of every item in a group.
  useEffect(() => {
    const owner = iconRef.current?.closest('[data-slot="field-item"], [data-slot="field-root"]');
    if (!owner) return undefined;
    const sync = (event?: Event): void => setFocused(event ? event.type === 'focusin' : owner.matches(':focus-within'));
    const types = ['focusin', 'focusout'];
    sync();
    types.forEach((type) => owner.addEventListener(type, sync));
    return () => types.forEach((type) => owner.removeEventListener(type, sync));
  }, []);

  const onOpenChange: TooltipProps['onOpenChange'] = (open, { reason }) => {
    setHovered(open);
    if (reason !== 'trigger-hover') setTapped(false);
    if (reason === 'escape-key') setFocused(false);
  };

  const pressing = {
    onPointerUp: (event: PointerEvent) => setTapped(event.pointerType !== 'mouse' && !tapped),
    // Inside a label, the press would also reach the control.
    onClick: (event: MouseEvent) => event.preventDefault(),
  };

  const own = { id, ref: iconRef, render: <span />, delay: 100, closeOnClick: false, 'aria-hidden': true };
  const trigger: object = slot('field-hint', styles.hint, own, pressing, props, { ref });
  const inner = innerSlots('field-hint', { classNames, slotProps });
  return (
    <Tooltip open={focused || hovered || tapped} onOpenChange={onOpenChange} triggerId={id}>
      <TooltipTrigger {...trigger}>{icon}</TooltipTrigger>
      <Base.Description {...inner('text', undefined, { hidden: true, render: <span /> })}>{children}</Base.Description>
      <TooltipContent {...merge({ 'data-slot': 'field-hint-popup' }, userSlot({ classNames, slotProps }, 'popup'))}>
        {children}
      </TooltipContent>
    </Tooltip>
  );
});
