import type { KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['Tab'], action: 'Shows it as the trigger takes focus, and hides it as focus leaves.' },
  { keys: ['Escape'], action: 'Hides it, and leaves any dialog around it open.', opens: true },
];
