import { upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: upDown, action: 'Opens the list, then highlights the item above or below.' },
  { keys: ['Enter'], action: 'Chooses the highlighted item.', after: ['Tab', '↓', '↓'] },
  { keys: ['Escape'], action: 'Closes the list.', after: ['Tab', '↓'] },
];
