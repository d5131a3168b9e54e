import { press, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: press, action: 'On the eye, shows or hides the password.', after: ['Tab', 'Tab'] },
];
