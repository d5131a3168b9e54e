import { upDown, type KeyRow } from '../keys.ts';
import { keys as sections } from '../date-field/keys.ts';

export const keys: KeyRow[] = [
  ...sections,
  {
    keys: upDown,
    action: "On the zone's name, at a time that the clocks repeat, chooses the other one.",
    story: 'Zoned',
    after: Array<string>(7).fill('Tab'),
  },
];
