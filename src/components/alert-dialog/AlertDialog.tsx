'use client';
import { AlertDialog as Base } from '@base-ui/react/alert-dialog';
import type { ReactElement } from 'react';
import { triggerPart } from '../../core/part.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { useRoot, type ParamProps } from '../dialog/family.js';

export interface AlertDialogProps<Payload = unknown> extends Base.Root.Props<Payload>, ParamProps {}

/** A question that must be answered: a press outside does not close it. */
export function AlertDialog<Payload>(props: AlertDialogProps<Payload>): ReactElement {
  return <Base.Root {...useRoot(props)} />;
}

export type AlertDialogTriggerProps<Payload = unknown> = Base.Trigger.Props<Payload>;

/** Opens the alert dialog. Without `render` it looks like an outline button. */
export const AlertDialogTrigger = triggerPart(Base.Trigger, 'alert-dialog-trigger', undefined, buttonLook('outline'));

/** What `createAlertDialogHandle` returns. It opens and closes its `AlertDialog` from code. */
export type AlertDialogHandle<Payload = unknown> = Base.Handle<Payload>;

/** Makes a handle that joins the alert dialog to triggers outside it, and opens and closes it from code. */
export const createAlertDialogHandle = Base.createHandle;
