import type { KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['Tab'], action: 'Shows the skip link, which is the first stop.', after: [] },
  { keys: ['Enter'], action: 'On the skip link, moves focus to the main content.' },
];
