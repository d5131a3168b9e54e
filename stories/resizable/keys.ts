import { ends, sideways, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves a handle between panels that stand side by side.' },
  { keys: upDown, action: 'Moves a handle between stacked panels.', after: ['Tab', 'Tab'] },
  { keys: ends, action: 'Gives the panel before the handle its least or greatest size.' },
  { keys: ['Enter'], action: 'Collapses or restores the panel before the handle, if it is `collapsible`.' },
];
