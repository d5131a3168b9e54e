'use client';
import { Menu as Base } from '@base-ui/react/menu';
import { triggerPart } from '../../core/part.js';
import { buttonLook } from '../../shared/control/button-look.js';

export type MenuProps<Payload = unknown> = Base.Root.Props<Payload>;

/** A list of actions that opens from a button. */
export const Menu = Base.Root;

export type MenuTriggerProps<Payload = unknown> = Base.Trigger.Props<Payload>;

/** Opens the menu. Without `render` it looks like an outline button. */
export const MenuTrigger = triggerPart(Base.Trigger, 'menu-trigger', undefined, buttonLook('outline'));

/** What `createMenuHandle` returns. It opens and closes its `Menu` from code. */
export type MenuHandle<Payload = unknown> = Base.Handle<Payload>;

/** Makes a handle that joins a `Menu` or `MenubarMenu` to triggers outside it, and opens and closes it from code. */
export const createMenuHandle = Base.createHandle;
