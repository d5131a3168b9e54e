import type { Declaration } from '../theming/scan-css.js';

/** Stands for a part of a name or a value that is worked out when the app is built or run. */
export const computed = '__computed__';

export interface Setting extends Declaration {
  /** Whether we know its scheme and what is set beside it, without which contrast cannot be judged. */
  placed: boolean;
}

/** What one of an app's files does with variables. */
export interface Source {
  file: string;
  settings: Setting[];
  reads: { name: string; line: number }[];
}
