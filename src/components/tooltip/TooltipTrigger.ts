'use client';
import { Tooltip as Base } from '@base-ui/react/tooltip';
import { forwardRef, useContext } from 'react';
import { useInline } from '../../core/inline.js';
import { mergeRefs } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import { linkOf, openTriggerClass, TooltipLinkContext } from './link.js';
import styles from './tooltip.module.css';

export type TooltipTriggerProps<Payload = unknown> = Base.Trigger.Props<Payload>;

const own = {
  'data-has-tooltip': '',
  className: (state: Base.Trigger.State) => (state.open ? openTriggerClass : undefined),
};

/** The element that a tooltip belongs to. With `data-variant="ghost"` it is a square for an icon. */
export const TooltipTrigger = forwardRef<HTMLElement, TooltipTriggerProps>(function TooltipTrigger(props, ref) {
  const nearest = useContext(TooltipLinkContext);
  const link = props.handle ? linkOf(props.handle) : nearest;
  const merged = triggerSlot('tooltip-trigger', styles.trigger, props, undefined, own);
  return useInline(Base.Trigger, merged, mergeRefs<HTMLElement>(link?.register, ref));
}) as typeof Base.Trigger;
