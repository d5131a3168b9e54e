import { sideways, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['Tab'], action: 'Enters the group at the checked radio, or leaves it.' },
  { keys: [...upDown, ...sideways], action: 'Checks the previous or next radio.' },
  { keys: ['Space'], action: 'Checks the focused radio.' },
];
