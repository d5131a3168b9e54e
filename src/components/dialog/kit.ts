import { Dialog as Base } from '@base-ui/react/dialog';
import type { SlotOf } from '../../core/slot.js';
import type { ModalKit } from '../../shared/popup/modal.js';

/** The hidden parts of Dialog and of its siblings. */
export interface DialogSlots {
  /** The element that holds the popup in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Dims the page. */
  backdrop: SlotOf<typeof Base.Backdrop>;
  /** Covers the window and places the popup in it. */
  viewport: SlotOf<typeof Base.Viewport>;
}

export const dialogParts: ModalKit['parts'] = {
  Portal: Base.Portal,
  Backdrop: Base.Backdrop,
  Viewport: Base.Viewport,
  Popup: Base.Popup,
};
