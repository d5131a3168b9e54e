import { opened, tabs, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['F6'], action: 'Moves focus to the toasts.', after: opened },
  { keys: tabs, action: 'Moves through the toasts and their buttons.', after: [...opened, 'F6', 'Tab'] },
  { keys: ['Escape'], action: 'Closes the focused toast.', after: [...opened, 'F6', 'Tab'] },
];
