'use client';
import { Drawer as Base } from '@base-ui/react/drawer';
import { forwardRef } from 'react';
import { element, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { part, triggerPart } from '../../core/part.js';
import type { ButtonProps } from '../button/index.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { actionPart, closeIconPart, useBody, dialogClasses, sectionsClasses } from '../dialog/family.js';
import styles from './drawer.module.css';

export type DrawerHeaderProps = ElementProps<'div'>;

/** Holds the drawer's title and description. */
export const DrawerHeader = element('div', 'drawer-header', sectionsClasses.header);

export type DrawerTitleProps = Base.Title.Props;

/** The heading that names the drawer. */
export const DrawerTitle = part(Base.Title, 'drawer-title', cx(dialogClasses.title, styles.names));

export type DrawerDescriptionProps = Base.Description.Props;

/** The text that is announced after the drawer's title. */
export const DrawerDescription = part(
  Base.Description,
  'drawer-description',
  cx(dialogClasses.description, styles.names),
);

export type DrawerBodyProps = Base.Content.Props;

/** The main content, which scrolls. A finger swipes the drawer from here; a mouse selects text. */
export const DrawerBody = forwardRef<HTMLDivElement, DrawerBodyProps>(function DrawerBody(props, ref) {
  return <Base.Content {...useBody('drawer-body', undefined, props, { ref })} />;
});

export type DrawerFooterProps = ElementProps<'div'>;

/** The drawer's row of actions. In a drawer at the bottom they share its width. */
export const DrawerFooter = element('div', 'drawer-footer', cx(sectionsClasses.footer, styles.footer, styles.names));

export type DrawerCloseProps = Base.Close.Props;

/** Closes the drawer. Without `render` it looks like an outline button. */
export const DrawerClose = triggerPart(Base.Close, 'drawer-close', undefined, buttonLook('outline'));

export type DrawerCloseIconProps = Base.Close.Props;

/** A cross in the corner that closes the drawer. Children replace the icon, and `aria-label` its name. */
export const DrawerCloseIcon = closeIconPart(Base.Close, 'drawer-close-icon', styles.names);

export type DrawerActionProps = ButtonProps;

/** A `Button` that acts and then closes the drawer, unless `onClick` calls `event.preventDefault()` or it submits an invalid form. */
export const DrawerAction = actionPart('drawer-action');
