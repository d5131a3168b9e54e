'use client';
import { Drawer as Base } from '@base-ui/react/drawer';
import { useDirection } from '@base-ui/react/direction-provider';
import { useMemo, type ReactElement } from 'react';
import { triggerPart } from '../../core/part.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { useRoot, type ParamProps } from '../dialog/family.js';
import type { SheetSide } from '../sheet/family.js';
import { LayoutContext } from './layout.js';

export interface DrawerProps<Payload = unknown> extends Base.Root.Props<Payload>, ParamProps {
  /**
   * The edge that it comes from and is swiped back to. The inline sides follow the `Theme`'s `dir`.
   * `swipeDirection` says the same in Base UI's words, and wins.
   * @default 'bottom'
   */
  side?: SheetSide;
}

const directions = { top: 'up', bottom: 'down', left: 'left', right: 'right' } as const;
const sides = { up: 'top', down: 'bottom', left: 'left', right: 'right' } as const;

/** A panel at an edge of the window that follows a swipe, and can rest at snap points. */
export function Drawer<Payload>({ side = 'bottom', ...props }: DrawerProps<Payload>): ReactElement {
  const [start, end] = useDirection() === 'rtl' ? (['right', 'left'] as const) : (['left', 'right'] as const);
  const direction = props.swipeDirection ?? { ...directions, 'inline-start': start, 'inline-end': end }[side];
  const snaps = Boolean(props.snapPoints?.length);
  const layout = useMemo(() => ({ side: sides[direction], snaps }), [direction, snaps]);
  return (
    <LayoutContext.Provider value={layout}>
      <Base.Root {...useRoot(props)} swipeDirection={direction} />
    </LayoutContext.Provider>
  );
}

export type DrawerTriggerProps<Payload = unknown> = Base.Trigger.Props<Payload>;

/** Opens the drawer. Without `render` it looks like an outline button. */
export const DrawerTrigger = triggerPart(Base.Trigger, 'drawer-trigger', undefined, buttonLook('outline'));

/** What `createDrawerHandle` returns. It opens and closes its `Drawer` from code. */
export type DrawerHandle<Payload = unknown> = Base.Handle<Payload>;

/** Makes a handle that joins the drawer to triggers outside it, and opens and closes it from code. */
export const createDrawerHandle = Base.createHandle;
