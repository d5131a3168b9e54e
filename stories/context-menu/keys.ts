import type { KeyRow } from '../keys.ts';
import { itemKeys } from '../menu/keys.ts';

export const keys: KeyRow[] = [
  {
    keys: ['Shift+F10', 'Menu'],
    action: 'Opens the menu from a focused element inside the trigger.',
    story: 'OwnElement',
  },
  ...itemKeys('Basic', ['Right click', '↓', '↓'], 'm'),
];
