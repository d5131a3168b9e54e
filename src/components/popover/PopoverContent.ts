'use client';
import type { Popover as Base } from '@base-ui/react/popover';
import { anchoredContent, type AnchoredProps, type BackdropProps } from '../../shared/popup/anchored.js';
import { popoverKit, type PopoverSlots } from './kit.js';

export interface PopoverContentProps extends Base.Popup.Props, AnchoredProps<PopoverSlots>, BackdropProps {}

/** The popup, with its portal, backdrop, positioner, arrow and viewport. */
export const PopoverContent = anchoredContent<PopoverContentProps>(popoverKit('popover'));
