'use client';
import { Popover as Base } from '@base-ui/react/popover';
import { closeIconPart } from '../dialog/family.js';
import styles from './popover.module.css';

export type PopoverCloseIconProps = Base.Close.Props;

/** A cross in the corner that closes the popover. Children replace the icon, and `aria-label` its name. */
export const PopoverCloseIcon = closeIconPart(Base.Close, 'popover-close-icon', styles.closeIcon);
