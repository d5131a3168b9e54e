import type { KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['Tab'], action: 'Shows the card as the link takes focus.', after: [] },
  { keys: ['Escape'], action: 'Hides the card.', opens: true },
];
