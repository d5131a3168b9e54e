import { ends, opened, press, upDown, type KeyRow } from '../keys.ts';

const midway = [...opened, '↓'];

export const keys: KeyRow[] = [
  { keys: [...press, ...upDown], action: 'On the trigger, opens the list.' },
  { keys: upDown, action: 'Highlights the item above or below.', after: midway },
  { keys: ends, action: 'Highlights the first or last item.', after: midway },
  { keys: ['A–Z'], action: 'Highlights the next item that begins with what is typed.', after: midway, sample: 'e' },
  { keys: press, action: 'Chooses the highlighted item.', after: midway },
  { keys: ['Escape'], action: 'Closes the list and keeps the value.', after: midway },
];
