import { opened, press, tabs, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: press, action: 'On the trigger, opens it and moves focus inside.' },
  { keys: tabs, action: 'Moves through the controls inside, and wraps at the ends.', after: opened },
  { keys: ['Escape'], action: 'Closes it and returns focus to the trigger.', after: opened },
];
