import { press, type KeyRow } from '../keys.ts';
import { keys as sections } from '../date-field/keys.ts';

/** The keys of a picker whose button follows this many sections. */
export function pickerKeys(count: number): KeyRow[] {
  return [
    ...sections,
    { keys: ['Alt+↓'], action: 'In the field, opens the calendar.' },
    { keys: press, action: 'On the button, opens the calendar.', after: Array<string>(count + 1).fill('Tab') },
    { keys: ['Escape'], action: 'Closes the calendar.', after: ['Tab', 'Alt+↓'] },
  ];
}

export const keys: KeyRow[] = pickerKeys(3);
