'use client';
import { cx } from '../../core/merge.js';
import { modalContent } from '../../shared/popup/modal.js';
import type { DialogContentProps } from '../dialog/index.js';
import { dialogParts, dialogClasses } from '../dialog/family.js';
import popupStyles from '../../shared/popup/popup.module.css';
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
    backdrop: cx(dialogClasses.backdrop, styles.names),
    viewport: cx(dialogClasses.viewport, styles.names),
    popup: cx(popupStyles.grow, dialogClasses.panel, dialogClasses.popup, styles.names),
  },
  variants: { size: 'sm' },
});
