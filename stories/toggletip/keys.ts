import { opened, press, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: press, action: 'Shows or hides it.' },
  { keys: ['Escape'], action: 'Hides it.', after: opened },
];
