import type { Tooltip as Base } from '@base-ui/react/tooltip';
import type { SlotOf } from '../../core/slot.js';

export interface TooltipSlots {
  /** The element that holds the popup in its container. */
  portal: SlotOf<typeof Base.Portal>;
  /** Places the popup beside its trigger. */
  positioner: SlotOf<typeof Base.Positioner>;
  /** Points at the trigger. */
  arrow: SlotOf<typeof Base.Arrow>;
  /** Holds the content, and fades it from one trigger's to the next. */
  viewport: SlotOf<typeof Base.Viewport>;
}

/** The slots of a component that renders a tooltip by itself. */
export interface OwnTooltipSlots extends TooltipSlots {
  /** The visible tooltip. */
  popup: SlotOf<typeof Base.Popup>;
}
