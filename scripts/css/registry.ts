import type { Variable } from '../../src/theming/variable.ts';

export interface Definition extends Variable {
  /** The default as the CSS has it, private variables included. Declared tokens and aliases have none. */
  fallback?: string;
  /** The variable of another family that this one stands in for. */
  aliasOf?: string;
  /** The variable of its own family that this one beats, for one variant or size. */
  caseOf?: string;
}

export type Registry = Map<string, Definition>;
