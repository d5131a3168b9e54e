'use client';
import { forwardRef } from 'react';
import { merge } from '../../core/merge.js';
import { MenuPopup, type MenuFamily, type MenuSlots } from '../menu/family.js';
import { MenuSubmenuContent, type MenuContentProps } from '../menu/index.js';
import styles from './context-menu.module.css';

export interface ContextMenuContentProps extends MenuContentProps {
  /** The same as `slotProps.portal`. Both may be given. */
  portalProps?: MenuSlots['portal'];
  /** The same as `slotProps.backdrop`. Both may be given. */
  backdropProps?: MenuSlots['backdrop'];
  /** The same as `slotProps.positioner`. Both may be given. */
  positionerProps?: MenuSlots['positioner'];
}

function toMenuProps({
  portalProps,
  backdropProps,
  positionerProps,
  ...props
}: ContextMenuContentProps): MenuContentProps {
  if (!portalProps && !backdropProps && !positionerProps) return props;
  const { portal, backdrop, positioner, ...others } = props.slotProps ?? {};
  const slotProps = {
    ...others,
    portal: merge(portalProps, portal),
    backdrop: merge(backdropProps, backdrop),
    positioner: merge(positionerProps, positioner),
  };
  return { ...props, slotProps };
}

const family: MenuFamily = { name: 'context-menu', className: styles.part };

/** A corner at the pointer; or, since an arrow cannot sit on a corner, a little way along the edge. */
const atPointer = [{ sideOffset: 2 }, { sideOffset: 10, alignOffset: -22 }] as const;

/** The popup, with its portal, backdrop, positioner, arrow and viewport. */
export const ContextMenuContent = forwardRef<HTMLDivElement, ContextMenuContentProps>(
  function ContextMenuContent(props, ref) {
    return <MenuPopup family={family} placements={atPointer} props={toMenuProps(props)} popupRef={ref} />;
  },
);

export type ContextMenuSubmenuContentProps = ContextMenuContentProps;

/** A submenu's popup. */
export const ContextMenuSubmenuContent = forwardRef<HTMLDivElement, ContextMenuSubmenuContentProps>(
  function ContextMenuSubmenuContent(props, ref) {
    return <MenuSubmenuContent {...toMenuProps(props)} ref={ref} />;
  },
);
