import { sideways, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves to the previous or next point, and shows its values.', after: ['Tab', '→'] },
  { keys: upDown, action: 'Moves through horizontal bars.', story: 'Bar', after: ['Tab', 'Tab', '↓'] },
  { keys: ['Enter'], action: 'Hides or shows the tooltip.' },
  { keys: ['Escape'], action: 'Hides the tooltip.' },
];
