import { press, tabs, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: tabs, action: 'Moves between the triggers, and through open panels.' },
  { keys: press, action: 'Opens or closes the panel.' },
];
