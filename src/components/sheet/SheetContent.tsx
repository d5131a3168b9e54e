'use client';
import type { Dialog as Base } from '@base-ui/react/dialog';
import { cx } from '../../core/merge.js';
import { modalContent, type ModalProps } from '../../shared/popup/modal.js';
import { dialogParts, dialogClasses, type DialogSlots } from '../dialog/family.js';
import styles from './sheet.module.css';

export type SheetSide = 'top' | 'right' | 'bottom' | 'left' | 'inline-start' | 'inline-end';

export interface SheetContentProps extends Base.Popup.Props, ModalProps<DialogSlots> {
  /**
   * The edge that it comes from. The inline sides follow the direction of the text.
   * @default 'inline-end'
   */
  side?: SheetSide;
}

/** The panel, with its portal, backdrop and viewport. */
export const SheetContent = modalContent<SheetContentProps>({
  family: 'sheet',
  parts: dialogParts,
  classes: {
    backdrop: cx(dialogClasses.backdrop, styles.backdrop, styles.names),
    popup: cx(dialogClasses.panel, styles.edge, styles.popup, styles.names),
  },
  variants: { side: 'inline-end' },
});
