import type { KeyRow } from '../keys.ts';
import { pickerKeys } from '../date-picker/keys.ts';

export const keys: KeyRow[] = [
  ...pickerKeys(6),
  { keys: ['Enter'], action: "In the popup's time, closes the popup.", after: ['Tab', 'Alt+↓', 'Tab'] },
];
