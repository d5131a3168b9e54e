'use client';
import { createContext } from 'react';

/** Where a body is scrolled to, and the current item that it last showed. */
export interface Place {
  top: number;
  shown?: string;
}

export interface SidebarSettings {
  id?: string;
  side: 'inline-start' | 'inline-end';
  open: boolean;
  isDrawer: boolean;
  /** Whether it is collapsed to icons. */
  isRail: boolean;
  setOpen: (open: boolean) => void;
  getPlace: () => Place;
}

export const SidebarContext = createContext<SidebarSettings>({
  side: 'inline-start',
  open: true,
  isDrawer: false,
  isRail: false,
  setOpen() {},
  getPlace: () => ({ top: 0 }),
});

/** Where items stand: in a submenu's panel, or in the menu that it opens from a rail. */
export const NestingContext = createContext<'panel' | 'menu' | null>(null);

/** The side of a rail that its hints and menus open on. */
export const outward = { 'inline-start': 'inline-end', 'inline-end': 'inline-start' } as const;
