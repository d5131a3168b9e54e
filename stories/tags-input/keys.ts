import { upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: ['Enter', ','], action: 'Adds the text as a tag.', after: ['Tab', 'x'] },
  { keys: upDown, action: 'Opens the suggestions, and moves through them. Enter adds the highlighted one.' },
  { keys: ['Backspace'], action: 'In an empty field, removes the last tag.' },
  { keys: ['←'], action: 'From the start of the text, moves through the tags.' },
  { keys: ['Delete'], action: 'Removes the focused tag.', after: ['Tab', '←'] },
  {
    keys: ['Escape'],
    action: 'Closes the suggestions, or else drops the text. The tags stay.',
    story: 'Controlled',
    after: ['Tab', 'x'],
  },
];
