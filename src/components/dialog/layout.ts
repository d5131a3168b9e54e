'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import { element, type ElementProps } from '../../core/element.js';
import type { ButtonProps } from '../button/index.js';
import { actionPart, bodyPart, closeIconPart } from './sections.js';
import styles from './sections.module.css';

export type DialogHeaderProps = ElementProps<'div'>;

/** Holds the title and description, and stays in view while the body scrolls. */
export const DialogHeader = element('div', 'dialog-header', styles.header);

export type DialogBodyProps = ElementProps<'div'>;

/** The main content. It scrolls when the window is too short. */
export const DialogBody = bodyPart('dialog-body');

export type DialogFooterProps = ElementProps<'div'>;

/** A row of actions that stays in view while the body scrolls. */
export const DialogFooter = element('div', 'dialog-footer', styles.footer);

export type DialogCloseIconProps = Base.Close.Props;

/** A cross in the corner that closes the dialog. Children replace the icon, and `aria-label` its name. */
export const DialogCloseIcon = closeIconPart(Base.Close, 'dialog-close-icon');

export type DialogActionProps = ButtonProps;

/** A `Button` that acts and then closes the dialog. It stays open if `onClick` calls `event.preventDefault()`, or if the button submits an invalid form. */
export const DialogAction = actionPart('dialog-action');
