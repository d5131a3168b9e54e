import { ends, press, sideways, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: sideways, action: 'Moves by a slide, from the slides, a button or a dot.', after: ['Tab', '→'] },
  { keys: ends, action: 'Moves to the first or last slide.', after: ['Tab', '→'] },
  { keys: press, action: 'Activates the focused button.', after: ['Tab', '→', 'Tab'] },
];
