import type { KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [{ keys: ['Space'], action: 'Checks or unchecks the focused card.' }];
