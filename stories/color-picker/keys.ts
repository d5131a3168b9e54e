import { opened, press, sideways, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: press, action: 'On the swatch, opens the popup.' },
  { keys: sideways, action: 'Changes the saturation, or moves a slider.', after: opened },
  { keys: upDown, action: 'Changes the brightness, or moves a slider.', after: opened },
  { keys: ['Page Up', 'Page Down'], action: 'Does so by a larger step.', after: opened },
  { keys: ['Escape'], action: 'Closes the popup.', after: opened },
];
