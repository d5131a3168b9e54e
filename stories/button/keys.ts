import { press, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [{ keys: press, action: 'Activates the button.', story: 'Variants' }];
