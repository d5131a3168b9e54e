'use client';
import { forwardRef } from 'react';
import { menuFamily } from './context.js';
import { MenuPopup, type MenuContentProps } from './popup.js';

export type { MenuContentProps };

const dropdown = [{ align: 'start' }, { align: 'start', sideOffset: 10 }] as const;

/** The popup, with its portal, backdrop, positioner, arrow and viewport. `align` defaults to `'start'`. */
export const MenuContent = forwardRef<HTMLDivElement, MenuContentProps>(function MenuContent(props, ref) {
  return <MenuPopup family={menuFamily} placements={dropdown} props={props} popupRef={ref} />;
});
