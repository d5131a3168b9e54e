import { press, tabs, type KeyRow } from '../keys.ts';

const submenu = { story: 'Controlled', after: ['Tab', 'Tab', 'Tab'] };

export const keys: KeyRow[] = [
  { keys: tabs, action: 'Moves between items.' },
  {
    keys: press,
    action: 'On a submenu, shows or hides its items. Collapsed to icons, opens them as a menu.',
    ...submenu,
  },
  { keys: ['Escape'], action: 'Closes that menu, or the drawer.', ...submenu, after: [...submenu.after, 'Enter'] },
];
