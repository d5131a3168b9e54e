import { ends, sideways, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: [...sideways, ...upDown], action: 'Moves the thumb by `step`, or with Shift by `largeStep`.' },
  { keys: ['Page Up', 'Page Down'], action: 'Moves the thumb by `largeStep`.' },
  { keys: ends, action: 'Moves the thumb as far as it can go.' },
];
