import { ends, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: upDown, action: 'Adds or subtracts `step`.' },
  { keys: ['Shift+↑', 'Shift+↓'], action: 'Adds or subtracts `largeStep`.' },
  { keys: ['Alt+↑', 'Alt+↓'], action: 'Adds or subtracts `smallStep`.' },
  { keys: ends, action: 'Goes to `min` or `max`, where one is set.' },
];
