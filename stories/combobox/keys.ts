import type { KeyRow } from '../keys.ts';
import { keys as suggestions } from '../autocomplete/keys.ts';

export const keys: KeyRow[] = [
  ...suggestions,
  { keys: ['Backspace'], action: 'In an empty input with chips, removes the last chip.', story: 'Multiple' },
];
