'use client';
import { cx } from '../../shared/merge.js';
import { modalContent } from '../../shared/modal.js';
import type { DialogContentProps } from '../dialog/DialogContent.js';
import { dialogParts } from '../dialog/kit.js';
import popupStyles from '../../shared/popup.module.css';
import dialog from '../dialog/dialog.module.css';
import styles from './alert-dialog.module.css';

export interface AlertDialogContentProps extends DialogContentProps {
  /**
   * The width. `full` fills the window.
   * @default 'sm'
   */
  size?: DialogContentProps['size'];
}

/** The popup, with its portal, backdrop and viewport. */
export const AlertDialogContent = modalContent<AlertDialogContentProps>({
  family: 'alert-dialog',
  parts: dialogParts,
  classes: {
    backdrop: cx(dialog.backdrop, styles.names),
    viewport: cx(dialog.viewport, styles.names),
    popup: cx(popupStyles.grow, dialog.panel, dialog.popup, styles.names),
  },
  variants: { size: 'sm' },
});
