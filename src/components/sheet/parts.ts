'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import { element, type ElementProps } from '../../core/element.js';
import { cx } from '../../core/merge.js';
import { part, triggerPart } from '../../core/part.js';
import type { ButtonProps } from '../button/index.js';
import { buttonLook } from '../../shared/control/button-look.js';
import { actionPart, bodyPart, closeIconPart, dialogClasses, sectionsClasses } from '../dialog/family.js';
import styles from './sheet.module.css';

export type SheetHeaderProps = ElementProps<'div'>;

/** Holds the sheet's title and description. */
export const SheetHeader = element('div', 'sheet-header', sectionsClasses.header);

export type SheetTitleProps = Base.Title.Props;

/** The heading that names the sheet. */
export const SheetTitle = part(Base.Title, 'sheet-title', cx(dialogClasses.title, styles.names));

export type SheetDescriptionProps = Base.Description.Props;

/** The text that is announced after the sheet's title. */
export const SheetDescription = part(
  Base.Description,
  'sheet-description',
  cx(dialogClasses.description, styles.names),
);

export type SheetBodyProps = ElementProps<'div'>;

/** The sheet's main content, which scrolls between the header and the footer. */
export const SheetBody = bodyPart('sheet-body');

export type SheetFooterProps = ElementProps<'div'>;

/** The sheet's row of actions. */
export const SheetFooter = element('div', 'sheet-footer', cx(sectionsClasses.footer, styles.names));

export type SheetCloseProps = Base.Close.Props;

/** Closes the sheet. Without `render` it looks like an outline button. */
export const SheetClose = triggerPart(Base.Close, 'sheet-close', undefined, buttonLook('outline'));

export type SheetCloseIconProps = Base.Close.Props;

/** A cross in the corner that closes the sheet. Children replace the icon, and `aria-label` its name. */
export const SheetCloseIcon = closeIconPart(Base.Close, 'sheet-close-icon', styles.names);

export type SheetActionProps = ButtonProps;

/** A `Button` that acts and then closes the sheet, unless `onClick` calls `event.preventDefault()` or it submits an invalid form. */
export const SheetAction = actionPart('sheet-action');
