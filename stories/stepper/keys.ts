import { press, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [{ keys: press, action: 'Goes to the focused step.' }];
