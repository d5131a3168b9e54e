import { sideways, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['Tab'], action: 'Enters or leaves the toolbar, which is one stop.' },
  { keys: sideways, action: 'Moves between its controls. A vertical toolbar uses up and down.' },
];
