'use client';
import type { Dialog as Base } from '@base-ui/react/dialog';
import { cx } from '../../core/merge.js';
import { modalContent, type ModalProps } from '../../shared/popup/modal.js';
import { dialogParts, type DialogSlots } from './kit.js';
import popupStyles from '../../shared/popup/popup.module.css';
import styles from './dialog.module.css';

export interface DialogContentProps extends Base.Popup.Props, ModalProps<DialogSlots> {
  /**
   * The width. `full` fills the window.
   * @default 'md'
   */
  size?: 'sm' | 'md' | 'lg' | 'xl' | 'full';
  /**
   * Makes it a sheet along the bottom of a window under 40rem wide. Only CSS changes, so what was typed survives a rotation.
   * @default false
   */
  responsive?: boolean;
}

/** The popup, with its portal, backdrop and viewport. */
export const DialogContent = modalContent<DialogContentProps>({
  family: 'dialog',
  parts: dialogParts,
  classes: {
    backdrop: styles.backdrop,
    viewport: styles.viewport,
    popup: cx(popupStyles.grow, styles.panel, styles.popup),
  },
  variants: { size: 'md', responsive: undefined },
});
