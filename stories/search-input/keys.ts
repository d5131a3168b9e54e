import type { KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['Escape'], action: 'Empties the field. When it is empty, the key goes on to a dialog around it.' },
];
