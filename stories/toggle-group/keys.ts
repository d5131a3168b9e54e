import { press, sideways, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves between the toggles. A vertical group uses up and down.' },
  { keys: press, action: 'Presses or releases the focused one.' },
];
