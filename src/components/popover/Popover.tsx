'use client';
import { Popover as Base } from '@base-ui/react/popover';
import { triggerPart } from '../../core/part.js';
import { buttonLook } from '../../shared/control/button-look.js';

export type PopoverProps<Payload = unknown> = Base.Root.Props<Payload>;

/** A panel beside the button that opens it. It takes focus and may hold controls. */
export const Popover = Base.Root;

export type PopoverTriggerProps<Payload = unknown> = Base.Trigger.Props<Payload>;

/** Opens the popover. Without `render` it looks like an outline button. */
export const PopoverTrigger = triggerPart(Base.Trigger, 'popover-trigger', undefined, buttonLook('outline'));

export type PopoverCloseProps = Base.Close.Props;

/** Closes the popover. Without `render` it looks like a small outline button. */
export const PopoverClose = triggerPart(Base.Close, 'popover-close', undefined, buttonLook('outline', 'sm'));

/** What `createPopoverHandle` returns. It opens and closes its `Popover` from code. */
export type PopoverHandle<Payload = unknown> = Base.Handle<Payload>;

/** Makes a handle that joins a `Popover` to triggers outside it, and opens and closes it from code. */
export const createPopoverHandle = Base.createHandle;
