import { opened, press, sideways, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves between the triggers.', after: ['Tab', '→'] },
  { keys: [...press, '↓'], action: 'Opens the panel.' },
  { keys: ['Tab'], action: 'Moves into the open panel and through its links.', after: opened },
  { keys: ['Escape'], action: 'Closes the panel and returns focus to its trigger.', after: opened },
];
