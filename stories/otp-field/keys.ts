import { sideways, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves to the previous or next character.', after: ['Tab', '1', '2', '←'] },
  { keys: ['Backspace'], action: 'Deletes a character and moves back.', after: ['Tab', '1', '2'] },
];
