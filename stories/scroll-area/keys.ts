import { ends, sideways, upDown, type KeyRow } from '../keys.ts';

const midway = { story: 'BothAxes', after: ['Tab', '↓', '→'] };

export const keys: KeyRow[] = [
  { keys: ['Tab'], action: 'Focuses the area, if it overflows.', after: [] },
  { keys: [...upDown, ...sideways], action: 'Scrolls a little.', ...midway },
  { keys: ['Page Up', 'Page Down', ...ends], action: 'Scrolls by a page, or to an end.', ...midway },
];
