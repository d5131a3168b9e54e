import type { KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [{ keys: ['Enter'], action: 'Follows the link.' }];
