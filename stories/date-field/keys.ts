import { sideways, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves to the previous or next section.', after: ['Tab', 'Tab'] },
  { keys: upDown, action: 'Raises or lowers the section.' },
  { keys: ['0–9'], action: 'Fills the section, and moves on once it is complete.', sample: '7' },
  { keys: ['/', '.', '-', ':'], action: 'Moves to the next section, unless the digit before it already has.' },
  { keys: ['Backspace'], action: 'Deletes from the section.' },
];
