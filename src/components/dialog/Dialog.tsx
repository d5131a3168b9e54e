'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import type { ReactElement } from 'react';
import { triggerPart } from '../../core/part.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { useRoot, type ParamProps } from './use-root.js';

export interface DialogProps<Payload = unknown> extends Base.Root.Props<Payload>, ParamProps {}

/** A window above the page that holds focus until it is closed. */
export function Dialog<Payload>(props: DialogProps<Payload>): ReactElement {
  return <Base.Root {...useRoot(props)} />;
}

export type DialogTriggerProps<Payload = unknown> = Base.Trigger.Props<Payload>;

/** Opens the dialog. Without `render` it looks like an outline button. */
export const DialogTrigger = triggerPart(Base.Trigger, 'dialog-trigger', undefined, buttonLook('outline'));

/** What `createDialogHandle` returns. It opens and closes its `Dialog` from code. */
export type DialogHandle<Payload = unknown> = Base.Handle<Payload>;

/** Makes a handle that joins a `Dialog` to triggers outside it, and opens and closes it from code. */
export const createDialogHandle = Base.createHandle;
