'use client';
import { forwardRef, useCallback, useId, useMemo, useRef, useState } from 'react';
import { Element, type ElementProps } from '../../core/element.js';
import { useClientLayoutEffect } from '../../core/layout-effect.js';
import { merge } from '../../core/merge.js';
import { slot, userSlot, type SlotOf, type SlotStyling } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { byWidth, type Breakpoint } from '../../shared/layout/by-width.js';
import type { DrawerContent } from '../drawer/index.js';
import { SidebarContext, type Place } from './context.js';
import { register } from './registry.js';
import { SidebarDrawer } from './SidebarDrawer.js';
import { useHotkey } from './use-hotkey.js';
import { useKeptFocus } from './use-kept-focus.js';
import { useIsBelow, useOpen, type OpenProps } from './use-open.js';
import styles from './sidebar.module.css';

interface SidebarState {
  /** The side that it stands at. */
  side: 'inline-start' | 'inline-end';
  /** `icons` or `hidden`, while it is collapsed. */
  collapsed?: 'icons' | 'hidden';
  /** Present while it is in its drawer. */
  drawer: boolean;
}

interface SidebarSlots {
  /** The `DrawerContent` that holds it in a narrow window. */
  drawer: SlotOf<typeof DrawerContent>;
}

export interface SidebarProps extends ElementProps<'nav', SidebarState>, OpenProps, SlotStyling<SidebarSlots> {
  /**
   * The side that it stands at, and that its drawer comes from.
   * @default 'inline-start'
   */
  side?: SidebarState['side'];
  /**
   * What it collapses to: a rail of icons, or out of sight.
   * @default 'icons'
   */
  collapse?: SidebarState['collapsed'];
  /**
   * The width of the window below which it is a drawer. With `'base'` it never is.
   * @default 'md'
   */
  breakpoint?: Breakpoint;
  /** Keys that toggle it, such as `'mod+b'`. They do nothing while focus is in a text field or an editor. */
  hotkey?: string;
}

type Places = Record<'full' | 'rail', Place>;

const newPlaces = (): Places => ({ full: { top: 0 }, rail: { top: 0 } });

/** Outlives a sidebar that has an `id`, for apps in which every page renders its own. */
const placesById = new Map<string, Places>();

function placesOf(id: string): Places {
  if (!placesById.has(id)) placesById.set(id, newPlaces());
  return placesById.get(id)!;
}

/** Navigation at the side of a page, a dialog or a card. It collapses, and is a drawer in a narrow window. */
export const Sidebar = forwardRef<HTMLElement, SidebarProps>(function Sidebar(
  { side = 'inline-start', collapse = 'icons', breakpoint = 'md', hotkey, classNames, slotProps, ...rest },
  ref,
) {
  const { open: given, defaultOpen, onOpenChange, drawerOpen, onDrawerOpenChange, cookieName, ...props } = rest;
  const { sidebar: label = 'Sidebar' } = useTheme().messages;
  const ownId = useId();
  const id = props.id ?? ownId;
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);

  const isDrawer = useIsBelow(breakpoint);
  const openProps = { open: given, defaultOpen, onOpenChange, drawerOpen, onDrawerOpenChange, cookieName };
  const [open, change] = useOpen(openProps, isDrawer);
  const latest = useRef(change);
  useClientLayoutEffect(() => void (latest.current = change));
  const setOpen = useCallback((next: boolean) => latest.current(next), []);
  const collapsed = open || isDrawer ? undefined : collapse;
  const isRail = collapsed === 'icons';

  const entry = useMemo(() => anchor && { id, anchor, open, isDrawer, setOpen }, [id, anchor, open, isDrawer, setOpen]);
  useClientLayoutEffect(() => (entry ? register(entry) : undefined), [entry]);
  useHotkey(hotkey, entry);
  const keptFocus = useKeptFocus(isDrawer ? null : anchor, open, collapsed === 'hidden');

  const [places] = useState(newPlaces);
  const getPlace = useCallback(
    () => (props.id ? placesOf(props.id) : places)[isRail ? 'rail' : 'full'],
    [props.id, places, isRail],
  );
  const settings = useMemo(
    () => ({ id, side, open, isDrawer, isRail, setOpen, getPlace }),
    [id, side, open, isDrawer, isRail, setOpen, getPlace],
  );

  const name = { 'aria-label': props['aria-label'] ?? label, 'aria-labelledby': props['aria-labelledby'] };
  const inPage = isDrawer
    ? undefined
    : merge(
        byWidth((at) => ({ '--_display': at<string>({ [breakpoint]: 'flex' }) ?? 'none' })),
        { ref: setAnchor, className: collapse === 'hidden' ? styles.slides : undefined },
        keptFocus,
      );
  const root = (
    <Element
      tag="nav"
      props={slot('sidebar-root', styles.root, name, inPage, props, { id, ref })}
      state={{ side, collapsed, drawer: isDrawer }}
    />
  );

  return (
    <SidebarContext.Provider value={settings}>
      {isDrawer && <span hidden ref={setAnchor} />}
      {isDrawer ? (
        <SidebarDrawer
          popup={merge(name, { 'data-slot': 'sidebar-drawer' }, userSlot({ classNames, slotProps }, 'drawer'))}
        >
          {root}
        </SidebarDrawer>
      ) : (
        root
      )}
    </SidebarContext.Provider>
  );
});
