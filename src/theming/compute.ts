import { mapReads, printRead } from './reads.js';
import { maxValueLength } from './safety.js';
import { defaultValue, isDeclared, type Scheme } from './theme.js';

/** What a theme sets a variable to, if anything. */
export type Lookup = (name: string) => string | undefined;

/** The value that a variable computes to, through `var()` and the defaults. A cycle ends when the budget does. */
export function computeValue(name: string, scheme: Scheme, lookup: Lookup): string | undefined {
  let budget = 50;
  const valueOf = (variable: string): string | undefined => {
    const value = budget-- > 0 ? (lookup(variable) ?? defaultValue(variable, scheme)) : undefined;
    if (value === undefined || value.length > maxValueLength) return undefined;
    return value.includes('var(')
      ? mapReads(value, (read) => {
          const isSet = lookup(read.name) !== undefined || isDeclared(read.name);
          return (isSet ? undefined : read.fallback) ?? valueOf(read.name) ?? read.fallback ?? printRead(read);
        })
      : value;
  };
  return valueOf(name);
}
