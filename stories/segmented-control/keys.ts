import { sideways, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['Tab'], action: 'Enters at the chosen segment, or leaves.' },
  { keys: [...sideways, ...upDown], action: 'Chooses the previous or next segment.' },
];
