'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import { part, triggerPart } from '../../core/part.js';
import { buttonLook } from '../../shared/control/button-look.js';
import styles from './dialog.module.css';

export type DialogTitleProps = Base.Title.Props;

/** The heading that names the dialog. */
export const DialogTitle = part(Base.Title, 'dialog-title', styles.title);

export type DialogDescriptionProps = Base.Description.Props;

/** The text that is announced after the title. */
export const DialogDescription = part(Base.Description, 'dialog-description', styles.description);

export type DialogCloseProps = Base.Close.Props;

/** Closes the dialog. Without `render` it looks like an outline button. */
export const DialogClose = triggerPart(Base.Close, 'dialog-close', undefined, buttonLook('outline'));
