// What Tooltip lends to its kin: Hint and TooltipDelegate.
export { addReference } from './describe.js';
export { TooltipLinkContext, type TooltipLink } from './link.js';
export type { OwnTooltipSlots } from './slots.js';
