import { opened, sideways, type KeyRow } from '../keys.ts';
import { itemKeys } from '../menu/keys.ts';

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves to the previous or next menu in the bar.' },
  ...itemKeys('Basic', [...opened, '↓'], 'd'),
];
