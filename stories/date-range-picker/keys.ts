import type { KeyRow } from '../keys.ts';
import { pickerKeys } from '../date-picker/keys.ts';

export const keys: KeyRow[] = pickerKeys(6);
