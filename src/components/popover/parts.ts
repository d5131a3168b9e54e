'use client';
import { Popover as Base } from '@base-ui/react/popover';
import { part } from '../../core/part.js';
import styles from './popover.module.css';

export type PopoverTitleProps = Base.Title.Props;

/** The heading that names the popover. Without one, give `PopoverContent` an `aria-label`. */
export const PopoverTitle = part(Base.Title, 'popover-title', styles.title);

export type PopoverDescriptionProps = Base.Description.Props;

/** The text that is announced after the title. */
export const PopoverDescription = part(Base.Description, 'popover-description', styles.description);
