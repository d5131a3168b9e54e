import { opened, tabs, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: tabs, action: 'Moves between the two answers.', after: opened },
  { keys: ['Escape'], action: 'Answers no.', after: opened },
];
