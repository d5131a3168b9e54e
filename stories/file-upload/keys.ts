import { press, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  {
    keys: press,
    action: 'Opens the file picker. On a file’s button, removes or retries it.',
    story: 'Controlled',
    after: ['Tab', 'Tab'],
  },
];
