'use client';
import { PreviewCard as Base } from '@base-ui/react/preview-card';
import { cx } from '../../core/merge.js';
import type { SlotOf } from '../../core/slot.js';
import { anchoredContent, type AnchoredProps, type BackdropProps } from '../../shared/popup/anchored.js';
import { popoverClasses } from '../popover/family.js';
import styles from './preview-card.module.css';

interface PreviewCardSlots {
  /** The element that holds the card in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Dims the page, given `withBackdrop`. */
  backdrop: SlotOf<typeof Base.Backdrop>;
  /** Places the card beside its link. */
  positioner: SlotOf<typeof Base.Positioner>;
  /** Points at the link, given `withArrow`. */
  arrow: SlotOf<typeof Base.Arrow>;
  /** Holds the content, and scrolls when the window is too small for it. */
  viewport: SlotOf<typeof Base.Viewport>;
}

export interface PreviewCardContentProps extends Base.Popup.Props, AnchoredProps<PreviewCardSlots>, BackdropProps {}

/** The card, with its portal, backdrop, positioner, arrow and viewport. */
export const PreviewCardContent = anchoredContent<PreviewCardContentProps>({
  family: 'preview-card',
  parts: {
    Portal: Base.Portal,
    Backdrop: Base.Backdrop,
    Positioner: Base.Positioner,
    Popup: Base.Popup,
    Arrow: Base.Arrow,
    Viewport: Base.Viewport,
  },
  classes: { popup: cx(popoverClasses.popup, styles.popup), viewport: popoverClasses.viewport },
});
