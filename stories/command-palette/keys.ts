import { opened, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: upDown, action: 'Highlights the command above or below.', after: [...opened, '↓'] },
  { keys: ['Enter'], action: 'Runs the highlighted command.', after: opened },
  { keys: ['Escape'], action: 'Closes the palette.', after: opened },
];
