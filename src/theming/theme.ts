import { darkDefaults, derivedTokens, variables } from '../generated/variables.js';
import { ThemeError } from './error.js';
import { isObject } from './object.js';
import { isVariableName, unsafeReason } from './safety.js';
import type { Variable } from './variable.js';

/** A colour scheme. */
export type Scheme = 'light' | 'dark';

/** CSS values by variable name, for each scheme. A variable that a scheme leaves out keeps Lacquer's default there. */
export interface LacquerTheme {
  /** The values of the light scheme. */
  light: Record<string, string>;
  /** The values of the dark scheme. */
  dark: Record<string, string>;
}

export const schemes: readonly Scheme[] = ['light', 'dark'];

export const variablesByName: ReadonlyMap<string, Variable> = new Map(variables.map((one) => [one.name, one]));

/** Whether Lacquer's stylesheet declares it. Any other variable is unset, and a `var()` of it takes its fallback. */
export const isDeclared = (name: string): boolean =>
  variablesByName.get(name)?.family === 'global' && !derivedTokens.has(name);

export function defaultValue(name: string, scheme: Scheme): string | undefined {
  const variable = variablesByName.get(name);
  return variable && ((scheme === 'dark' && darkDefaults[name]) || variable.default);
}

/** Every variable that either scheme sets. */
export const namesIn = (theme: LacquerTheme): string[] => Object.keys({ ...theme.light, ...theme.dark });

/** Throws unless each entry can be written into a stylesheet as one declaration. */
export function assertTheme(theme: unknown, file?: string): asserts theme is LacquerTheme {
  for (const scheme of schemes) {
    const values = isObject(theme) && theme[scheme];
    if (!isObject(values)) throw new ThemeError('A theme is { light, dark }, each a map of variables.', { file });
    for (const [token, value] of Object.entries(values)) {
      const problem = isVariableName(token) ? unsafeReason(value) : 'is not a variable name, such as --color-primary';
      if (problem) throw new ThemeError(`${problem}.`, { file, token });
    }
  }
}
