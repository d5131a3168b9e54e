'use client';
import { AlertDialog as Base } from '@base-ui/react/alert-dialog';
import { element, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { part, triggerPart } from '../../core/part.js';
import type { ButtonProps } from '../button/index.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { actionPart, bodyPart, dialogClasses, sectionsClasses } from '../dialog/family.js';
import styles from './alert-dialog.module.css';

export type AlertDialogHeaderProps = ElementProps<'div'>;

/** Holds the alert dialog's title and description. */
export const AlertDialogHeader = element('div', 'alert-dialog-header', sectionsClasses.header);

export type AlertDialogTitleProps = Base.Title.Props;

/** The heading that names the alert dialog. */
export const AlertDialogTitle = part(Base.Title, 'alert-dialog-title', cx(dialogClasses.title, styles.names));

export type AlertDialogDescriptionProps = Base.Description.Props;

/** The text that is announced after the alert dialog's title. */
export const AlertDialogDescription = part(
  Base.Description,
  'alert-dialog-description',
  cx(dialogClasses.description, styles.names),
);

export type AlertDialogBodyProps = ElementProps<'div'>;

/** The alert dialog's main content, which scrolls between the header and the footer. */
export const AlertDialogBody = bodyPart('alert-dialog-body');

export type AlertDialogFooterProps = ElementProps<'div'>;

/** The alert dialog's row of actions. */
export const AlertDialogFooter = element('div', 'alert-dialog-footer', cx(sectionsClasses.footer, styles.names));

export type AlertDialogCancelProps = Base.Close.Props;

/** Declines. Put it before the action, so that it has focus first. Without `render` it looks like an outline button. */
export const AlertDialogCancel = triggerPart(Base.Close, 'alert-dialog-cancel', undefined, buttonLook('outline'));

export type AlertDialogActionProps = ButtonProps;

/** A `Button` that acts and then closes the alert dialog, unless `onClick` calls `event.preventDefault()` or it submits an invalid form. */
export const AlertDialogAction = actionPart('alert-dialog-action');
