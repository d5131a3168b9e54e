import { press, sideways, type KeyRow } from '../keys.ts';

const story = 'Composed';
const tabs = (count: number) => Array<string>(count).fill('Tab');

export const keys: KeyRow[] = [
  { keys: press, action: 'On a heading, sorts by its column: up, down, then not at all.', story, after: tabs(3) },
  { keys: ['Shift+Enter'], action: 'On a heading, adds its column to the sort.', story, after: tabs(3) },
  { keys: sideways, action: "On a column's edge, resizes it.", story, after: tabs(4) },
  { keys: ['Enter'], action: "On a column's edge, gives it back its width.", story, after: [...tabs(4), '←'] },
  { keys: ['Space'], action: "On a row's checkbox, selects it.", story, after: tabs(7) },
  { keys: ['Shift+Space'], action: 'Selects every row from the one last selected.', story, after: tabs(7) },
];
