'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import { triggerPart } from '../../shared/part.js';
import { buttonLook } from '../button/look.js';

export type DialogProps<Payload = unknown> = Base.Root.Props<Payload>;

/** A window above the page that holds focus until it is closed. */
export const Dialog = Base.Root;

export type DialogTriggerProps<Payload = unknown> = Base.Trigger.Props<Payload>;

/** Opens the dialog. Without `render` it looks like an outline button. */
export const DialogTrigger = triggerPart(Base.Trigger, 'dialog-trigger', undefined, buttonLook('outline'));

export type DialogHandle<Payload = unknown> = Base.Handle<Payload>;

/** Makes a handle that joins a `Dialog` to triggers outside it, and opens and closes it from code. */
export const createDialogHandle = Base.createHandle;
