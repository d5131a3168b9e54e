import { tabs, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: tabs, action: 'Moves between the checkboxes.', after: ['Tab', 'Tab'] },
  { keys: ['Space'], action: 'Checks or unchecks the focused one.' },
];
