import { sideways, upDown, type KeyRow } from '../keys.ts';

export const keys: KeyRow[] = [
  { keys: [...sideways, ...upDown], action: 'Chooses one star fewer or more.' },
  { keys: ['Space'], action: 'Chooses the focused star. Given `clearable`, it clears the chosen one.' },
];
