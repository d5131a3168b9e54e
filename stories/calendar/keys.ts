import { press, sideways, upDown, type KeyRow } from '../keys.ts';

const onDay = ['Tab', 'Tab', 'Tab', 'Tab', 'Tab'];

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves by a day.', after: onDay },
  { keys: upDown, action: 'Moves by a week.', after: onDay },
  { keys: ['Page Up', 'Page Down'], action: 'Moves by a month, or with Shift by a year.', after: onDay },
  { keys: press, action: 'Chooses the focused day.', after: [...onDay, '→'] },
];
