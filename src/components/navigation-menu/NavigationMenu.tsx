'use client';
import { NavigationMenu as Base } from '@base-ui/react/navigation-menu';
import { forwardRef, type ReactElement, type RefAttributes } from 'react';
import { merge } from '../../core/merge.js';
import { slot, userSlot, type SlotOf } from '../../core/slot.js';
import { anchoredContent, placementKeys, type AnchoredProps, type BackdropProps } from '../../shared/popup/anchored.js';
import styles from './navigation-menu.module.css';

interface NavigationMenuSlots {
  /** The element that holds the popup in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Dims the page, given `withBackdrop`. */
  backdrop: SlotOf<typeof Base.Backdrop>;
  /** Places the popup beside the open item's trigger. */
  positioner: SlotOf<typeof Base.Positioner>;
  /** The surface that every item's content shows on. */
  popup: SlotOf<typeof Base.Popup>;
  /** Points at the trigger, given `withArrow`. */
  arrow: SlotOf<typeof Base.Arrow>;
  /** Clips the content while the popup changes size. */
  viewport: SlotOf<typeof Base.Viewport>;
}

export interface NavigationMenuProps<Value = unknown>
  extends Base.Root.Props<Value>, AnchoredProps<NavigationMenuSlots>, BackdropProps {
  /**
   * Whether content opens in a popup. Turn it off to show content in place, in a `NavigationMenuViewport`.
   * @default true
   */
  withPopup?: boolean;
}

const Popup = anchoredContent<object>({
  family: 'navigation-menu',
  parts: {
    Portal: Base.Portal,
    Backdrop: Base.Backdrop,
    Positioner: Base.Positioner,
    Popup: Base.Popup,
    Arrow: Base.Arrow,
    Viewport: Base.Viewport,
  },
  classes: styles,
  placement: { align: 'start' },
});

/**
 * A site's links, some of which open panels of further links. The panels share one popup, which this
 * renders and places. `align` defaults to `'start'`, and a vertical menu's `side` to `'inline-end'`.
 */
export const NavigationMenu = forwardRef<HTMLElement, NavigationMenuProps>(function NavigationMenu(props, ref) {
  const {
    withPopup = true,
    children,
    classNames,
    slotProps,
    container,
    withArrow,
    arrow,
    withBackdrop,
    ...root
  } = props;
  const { orientation = 'horizontal' } = root;
  const popup: Record<string, unknown> = { classNames, slotProps, container, withArrow, arrow, withBackdrop };
  for (const key of placementKeys) {
    popup[key] = root[key];
    delete root[key];
  }
  if (orientation === 'vertical') {
    popup.side ??= slotProps?.positioner?.side ?? 'inline-end';
    // A narrow screen has no room at either side.
    popup.collisionAvoidance ??= slotProps?.positioner?.collisionAvoidance ?? { fallbackAxisSide: 'end' };
  }

  return (
    <Base.Root {...slot('navigation-menu-root', styles.root, { 'data-orientation': orientation }, root)} ref={ref}>
      {children}
      {withPopup && <Popup {...merge(popup, userSlot(props, 'popup'))} />}
    </Base.Root>
  );
}) as <Value = unknown>(props: NavigationMenuProps<Value> & RefAttributes<HTMLElement>) => ReactElement;
