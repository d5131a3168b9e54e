import { ends, opened, press, upDown, type KeyRow } from '../keys.ts';

/** The keys inside any menu. `onSubmenu` leads to the trigger of a submenu, between other items, one of which begins with `letter`. */
export function itemKeys(story: string, onSubmenu: string[], letter: string): KeyRow[] {
  const at = { story, after: onSubmenu };
  return [
    { keys: upDown, action: 'Highlights the item above or below.', ...at },
    { keys: ends, action: 'Highlights the first or last item.', ...at },
    { keys: ['A–Z'], action: 'Highlights the next item that begins with what is typed.', ...at, sample: letter },
    { keys: press, action: 'Activates the highlighted item.', story, after: [...onSubmenu, '↓'] },
    { keys: ['→'], action: 'Opens the highlighted submenu.', ...at },
    { keys: ['←'], action: 'Closes the submenu.', story, after: [...onSubmenu, '→'] },
    { keys: ['Escape'], action: 'Closes the innermost menu and returns focus to what opened it.', ...at },
  ];
}

export const keys: KeyRow[] = [
  { keys: [...press, ...upDown], action: 'On the trigger, opens the menu and highlights an item.' },
  ...itemKeys('Submenu', [...opened, '↓'], 's'),
];
