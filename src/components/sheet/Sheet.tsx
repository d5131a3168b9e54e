'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import type { ReactElement } from 'react';
import { triggerPart } from '../../core/part.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { useRoot, type ParamProps } from '../dialog/family.js';

export interface SheetProps<Payload = unknown> extends Base.Root.Props<Payload>, ParamProps {}

/** A dialog along one edge of the window. For swiping, use `Drawer`. */
export function Sheet<Payload>(props: SheetProps<Payload>): ReactElement {
  return <Base.Root {...useRoot(props)} />;
}

export type SheetTriggerProps<Payload = unknown> = Base.Trigger.Props<Payload>;

/** Opens the sheet. Without `render` it looks like an outline button. */
export const SheetTrigger = triggerPart(Base.Trigger, 'sheet-trigger', undefined, buttonLook('outline'));

/** What `createSheetHandle` returns. It opens and closes its `Sheet` from code. */
export type SheetHandle<Payload = unknown> = Base.Handle<Payload>;

/** Makes a handle that joins the sheet to triggers outside it, and opens and closes it from code. */
export const createSheetHandle = Base.createHandle;
