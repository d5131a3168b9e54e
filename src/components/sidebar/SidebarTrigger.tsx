'use client';
import { forwardRef, useContext, useState, useSyncExternalStore } from 'react';
import { useElement, type ElementProps } from '../../core/element.js';
import { merge } from '../../core/merge.js';
import { triggerSlot } from '../../core/part.js';
import { useTheme } from '../../core/theme-context.js';
import { warn } from '../../core/warn.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { byWidth, type Breakpoint } from '../../shared/layout/by-width.js';
import { SidebarIcon } from '../icons/index.js';
import { SidebarContext } from './context.js';
import { findSidebar, subscribe } from './registry.js';
import styles from './sidebar.module.css';

export interface SidebarTriggerProps extends ElementProps<'button'> {
  /** The `id` of its sidebar. By default that is the one around it, or else the nearest in the page. */
  sidebar?: string;
  /** Hides it from this width of the window upwards. Give the sidebar's `breakpoint`, for one that never collapses. */
  hiddenFrom?: Exclude<Breakpoint, 'base'>;
}

/** Expands and collapses a sidebar, or opens its drawer. It can stand anywhere. Without `render` it is an icon button. */
export const SidebarTrigger = forwardRef<HTMLButtonElement, SidebarTriggerProps>(function SidebarTrigger(
  { sidebar, hiddenFrom, ...props },
  ref,
) {
  const { toggleSidebar = 'Toggle sidebar' } = useTheme().messages;
  const around = useContext(SidebarContext);
  const id = sidebar ?? around.id;
  const [element, setElement] = useState<Element | null>(null);
  // A server cannot know the width, and so not whether the sidebar shows.
  const entry = useSyncExternalStore(
    subscribe,
    () => (element ? findSidebar(element, id) : undefined),
    () => undefined,
  );

  const own = {
    ref: setElement,
    'aria-controls': entry?.id,
    'aria-expanded': entry?.open,
    'aria-haspopup': entry?.isDrawer ? 'dialog' : undefined,
    // The drawer has a close button.
    hidden: around.isDrawer && id === around.id ? true : undefined,
    onClick() {
      if (process.env.NODE_ENV !== 'production' && !entry) {
        warn(`SidebarTrigger found no Sidebar${id ? ` with the id "${id}"` : ''}, so it does nothing. Render one.`);
      }
      entry?.setOpen(!entry.open);
    },
  };
  const limit =
    hiddenFrom &&
    merge(
      { className: styles.limited },
      byWidth((at) => ({ '--_display': at<string>({ [hiddenFrom]: 'none' }) ?? 'inline-flex' })),
    );
  const icon = { 'aria-label': toggleSidebar, children: <SidebarIcon className={styles.triggerIcon} /> };
  const look = merge(
    buttonLook('ghost', typeof props.children === 'string' ? 'sm' : 'icon-sm'),
    typeof props.children === 'string' ? undefined : icon,
  );
  return useElement(
    'button',
    triggerSlot('sidebar-trigger', styles.trigger, merge(props, { ref }), look, merge(own, limit)),
  );
});
