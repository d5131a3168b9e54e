'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import { cx } from '../../shared/merge.js';
import { modalContent, type ModalProps } from '../../shared/modal.js';
import type { SlotOf } from '../../shared/slot.js';
import popupStyles from '../../shared/popup.module.css';
import styles from './dialog.module.css';

interface DialogSlots {
  /** The element that holds the dialog in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Dims the page. */
  backdrop: SlotOf<typeof Base.Backdrop>;
  /** Covers the window and places the popup in it. */
  viewport: SlotOf<typeof Base.Viewport>;
}

export interface DialogContentProps extends Base.Popup.Props, ModalProps<DialogSlots> {
  /**
   * The width. `full` fills the window.
   * @default 'md'
   */
  size?: 'sm' | 'md' | 'lg' | 'xl' | 'full';
}

/** The popup, with its portal, backdrop and viewport. */
export const DialogContent = modalContent<DialogContentProps>({
  family: 'dialog',
  parts: { Portal: Base.Portal, Backdrop: Base.Backdrop, Viewport: Base.Viewport, Popup: Base.Popup },
  classes: {
    backdrop: styles.backdrop,
    viewport: styles.viewport,
    popup: cx(popupStyles.grow, styles.panel, styles.popup),
  },
  variants: { size: 'md' },
});
