'use client';
import { Drawer as Base } from '@base-ui/react/drawer';
import { forwardRef, useContext, type ReactElement } from 'react';
import { cx } from '../../core/merge.js';
import type { SlotOf } from '../../core/slot.js';
import { modalContent, type ModalProps } from '../../shared/popup/modal.js';
import { LayoutContext } from './layout.js';
import { dialogClasses } from '../dialog/family.js';
import { sheetClasses } from '../sheet/family.js';
import styles from './drawer.module.css';

interface DrawerSlots {
  /** The element that holds the drawer in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Dims the page, and fades as the drawer is swiped away. */
  backdrop: SlotOf<typeof Base.Backdrop>;
  /** Covers the window, less a phone's keyboard. */
  viewport: SlotOf<typeof Base.Viewport>;
}

export interface DrawerContentProps extends Base.Popup.Props, ModalProps<DrawerSlots> {}

const Viewport = forwardRef<HTMLDivElement, Base.Viewport.Props>(function Viewport(props, ref): ReactElement {
  return (
    <Base.VirtualKeyboardProvider>
      <Base.Viewport {...props} ref={ref} />
    </Base.VirtualKeyboardProvider>
  );
});

const Popup = forwardRef<HTMLDivElement, Base.Popup.Props>(function Popup(props, ref): ReactElement {
  const { side, snaps } = useContext(LayoutContext);
  return <Base.Popup data-side={side} data-snap-points={snaps ? '' : undefined} {...props} ref={ref} />;
});

/** The panel, with its portal, backdrop and viewport. It keeps clear of a phone's keyboard. */
export const DrawerContent = modalContent<DrawerContentProps>({
  family: 'drawer',
  parts: { Portal: Base.Portal, Backdrop: Base.Backdrop, Viewport, Popup },
  classes: {
    backdrop: cx(dialogClasses.backdrop, sheetClasses.backdrop, styles.backdrop, styles.names),
    viewport: styles.viewport,
    popup: cx(dialogClasses.panel, sheetClasses.edge, sheetClasses.popup, styles.popup, styles.names),
  },
});
