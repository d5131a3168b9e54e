'use client';
import { NavigationMenu as Base } from '@base-ui/react/navigation-menu';
import { forwardRef } from 'react';
import { withPart } from '../../core/children.js';
import { element, type ElementProps } from '../../core/element.js';
import { part, triggerSlot } from '../../core/part.js';
import { ChevronDownIcon } from '../icons/index.js';
import styles from './navigation-menu.module.css';

export type NavigationMenuListProps = Base.List.Props;

/** The row or column of items. */
export const NavigationMenuList = part(Base.List, 'navigation-menu-list', styles.list);

export type NavigationMenuItemProps = Base.Item.Props;

/** Holds a link, or a trigger and its content. */
export const NavigationMenuItem = part(Base.Item, 'navigation-menu-item');

export type NavigationMenuIconProps = Base.Icon.Props;

/** The chevron of a trigger. Children replace it. */
export const NavigationMenuIcon = part(Base.Icon, 'navigation-menu-icon', styles.icon, {
  children: <ChevronDownIcon />,
});

export type NavigationMenuTriggerProps = Base.Trigger.Props;

/** Opens its item's content on hover or press. Without `render` it draws its own chevron, unless it is given one. */
export const NavigationMenuTrigger = forwardRef<HTMLButtonElement, NavigationMenuTriggerProps>(
  function NavigationMenuTrigger(props, ref) {
    const own = props.render ? props : { ...props, children: withPart(props.children, NavigationMenuIcon) };
    return <Base.Trigger {...triggerSlot('navigation-menu-trigger', styles.control, own)} ref={ref} />;
  },
);

export type NavigationMenuContentProps = Base.Content.Props;

/** An item's panel: a grid of one column, which scrolls when the window is too short. */
export const NavigationMenuContent = part(Base.Content, 'navigation-menu-content', styles.content);

export type NavigationMenuLinkProps = Base.Link.Props;

/** A link, in the list or in a panel. `active` marks the current page; give `render` a router's link. */
export const NavigationMenuLink = part(Base.Link, 'navigation-menu-link', styles.control);

export type NavigationMenuLinkDescriptionProps = ElementProps<'span'>;

/** A quieter line under a link's text. */
export const NavigationMenuLinkDescription = element('span', 'navigation-menu-link-description', styles.description);

export type NavigationMenuViewportProps = Base.Viewport.Props;

/** Where the open item's content shows, in a menu with `withPopup={false}`. */
export const NavigationMenuViewport = part(Base.Viewport, 'navigation-menu-viewport', styles.viewport);
