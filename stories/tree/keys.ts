import { ends, type KeyRow } from '../keys.ts';

const second = ['Tab', '↓'];

export const keys: KeyRow[] = [
  { keys: ['↑', '↓'], action: 'Moves to the row above or below.' },
  { keys: ['→'], action: 'Opens a branch, or moves into an open one.', after: ['Tab', 'Home'] },
  { keys: ['←'], action: 'Closes a branch, or moves to the parent.' },
  { keys: ends, action: 'Moves to the first or the last row.' },
  { keys: ['A–Z'], sample: 'r', action: 'Moves to the next row that starts with what is typed.' },
  { keys: ['*'], action: 'Opens every branch beside this row.', after: ['Tab', 'Home'] },
  { keys: ['Space'], action: 'Selects or ticks the row. With `multiple`, adds it or takes it away.', after: second },
  { keys: ['Enter'], action: 'Selects the row, and calls `onItemAction` or else toggles a branch.', after: second },
  { keys: ['Shift+↑', 'Shift+↓'], action: 'Extends the selection, with `multiple`. So do Home and End.' },
  { keys: ['Ctrl+A'], action: 'Selects every row in view, or ticks them all.' },
];
