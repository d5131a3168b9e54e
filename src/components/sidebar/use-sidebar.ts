'use client';
import { useContext } from 'react';
import { SidebarContext } from './context.js';

/** The state of the `Sidebar` around the caller. `open` and `setOpen` are the drawer's while it is one. */
export function useSidebar(): { open: boolean; setOpen: (open: boolean) => void; isDrawer: boolean } {
  const { open, setOpen, isDrawer } = useContext(SidebarContext);
  return { open, setOpen, isDrawer };
}
