'use client';
import { Menu as BaseMenu } from '@base-ui/react/menu';
import { Menubar as Base } from '@base-ui/react/menubar';
import { forwardRef } from 'react';
import { cx } from '../../core/merge.js';
import { part, triggerPart } from '../../core/part.js';
import { MenuPopup, type MenuFamily } from '../menu/family.js';
import type { MenuContentProps } from '../menu/index.js';
import list from '../../shared/list/list.module.css';
import styles from './menubar.module.css';

export type MenubarProps = Base.Props;

/** A row or column of menus, as in a desktop application. It is one tab stop. */
export const Menubar = part(Base, 'menubar-root', styles.root);

export type MenubarTriggerProps<Payload = unknown> = BaseMenu.Trigger.Props<Payload>;

/** Opens one of the bar's menus. Given a `handle`, its `MenubarMenu` can be anywhere. */
export const MenubarTrigger = triggerPart(BaseMenu.Trigger, 'menubar-trigger', cx(list.row, styles.trigger));

const family: MenuFamily = { name: 'menubar', className: styles.part };

const clearOfBar = [{ sideOffset: 8 }, { sideOffset: 12 }] as const;

/** The popup, with its portal, backdrop, positioner, arrow and viewport. */
export const MenubarContent = forwardRef<HTMLDivElement, MenuContentProps>(function MenubarContent(props, ref) {
  return <MenuPopup family={family} placements={clearOfBar} props={props} popupRef={ref} />;
});
