import { sideways, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['Tab'], action: 'Enters the group at the chosen card, or leaves it.' },
  { keys: [...upDown, ...sideways], action: 'Chooses the previous or next card.' },
];
