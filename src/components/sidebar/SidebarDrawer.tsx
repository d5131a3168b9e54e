'use client';
import { useContext, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { merge } from '../../core/merge.js';
import { Drawer, DrawerCloseIcon, DrawerContent, type DrawerContentProps } from '../drawer/index.js';
import { SidebarContext } from './context.js';
import styles from './sidebar.module.css';

/** Routers prevent the default of each click that they follow, so that says nothing. */
function followsLink(event: MouseEvent): boolean {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href]');
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || link?.target === '_blank';
  return Boolean(link) && !opensElsewhere;
}

/** It stays mounted while closed, so that submenus keep their state, and a dialog opened from it outlives it. */
export function SidebarDrawer({ popup, children }: { popup: DrawerContentProps; children: ReactNode }): ReactElement {
  const { side, open, setOpen } = useContext(SidebarContext);
  const own = {
    className: styles.drawer,
    onClickCapture: (event: MouseEvent) => followsLink(event) && setOpen(false),
  };
  const portal = { keepMounted: true, ...popup.slotProps?.portal };
  return (
    <Drawer side={side} open={open} onOpenChange={setOpen}>
      <DrawerContent {...merge(own, popup)} slotProps={{ ...popup.slotProps, portal }}>
        <DrawerCloseIcon className={styles.close} />
        {children}
      </DrawerContent>
    </Drawer>
  );
}
