import { opened, press, tabs, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: press, action: 'On the trigger, opens it and moves focus inside.' },
  { keys: tabs, action: 'Moves through its controls. Leaving closes it, unless it is modal.', after: opened },
  { keys: ['Escape'], action: 'Closes it and returns focus to the trigger.', after: opened },
];
