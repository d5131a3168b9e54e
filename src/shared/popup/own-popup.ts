import { merge } from '../../core/merge.js';
import { userSlot, type AnySlotStyling } from '../../core/slot.js';
import { placementKeys } from './anchored.js';

const popupKeys = [...placementKeys, 'container', 'withArrow', 'arrow', 'withBackdrop', 'classNames', 'slotProps'];

/**
 * Divides the props of a component that renders its own popup, such as `Hint`, into those for its
 * `XContent` and the rest. The popup is then a hidden part, reached as the slot `popup`.
 */
export function splitPopupProps(props: AnySlotStyling): [content: object, rest: object] {
  const content: Record<string, unknown> = {};
  const rest: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(props)) (popupKeys.includes(key) ? content : rest)[key] = value;
  return [merge(content, userSlot(props, 'popup')), rest];
}
