import type { KeyRow } from '../keys.ts';
import { keys as tooltipKeys } from '../tooltip/keys.ts';

export const keys: KeyRow[] = tooltipKeys.map((row) => ({ ...row, story: 'Table' }));
