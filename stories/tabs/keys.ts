import { ends, press, sideways, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves between the tabs. A vertical list uses up and down.', story: 'Line' },
  { keys: ends, action: 'Moves to the first or last tab.', story: 'Line', after: ['Tab', '→'] },
  {
    keys: press,
    action: 'Shows the panel of the focused tab. With `activateOnFocus`, moving does that.',
    story: 'Line',
    after: ['Tab', '→'],
  },
  { keys: ['Tab'], action: 'Moves from the list to the panel.', story: 'Line' },
];
