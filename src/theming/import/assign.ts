import { withFallback } from '../dtcg-value.js';
import { quote } from '../error.js';
import { isVariableName, unsafeReason } from '../safety.js';
import { schemes, variablesByName, type Scheme } from '../theme.js';
import { kindReason } from '../value.js';
import { missingRead } from './css-value.js';
import type { Catalog, Item } from './catalog.js';
import { convert } from './convert.js';

export type Values = Partial<Record<Scheme, string>>;

/** A variable's values, and the token that they came from. `darkItem` is there if the schemes took different ones. */
export interface Assignment {
  item: Item;
  darkItem?: Item;
  values: Values;
}

export type Assignments = Map<string, Assignment>;

/** What an item would give a variable in each scheme, or why it cannot, as the rest of a sentence about the item. */
export function valuesFor(
  item: Item,
  variable: string,
  catalog: Catalog,
): { values: Values; problem?: string; isMissing?: boolean } {
  const values: Values = {};
  for (const scheme of schemes) {
    const token = item.sides[scheme];
    if (!token) continue;
    const isOurs = token.variable === variable;
    const { value, fault } = catalog.resolve(token, scheme);
    if (fault && !(isOurs && token.css)) return { values, problem: fault, isMissing: true };
    const text = (isOurs ? token.css : undefined) ?? convert(value, variable);
    if (text === undefined) return { values, problem: `has no CSS value that ${variable} could take` };
    const unsafe = isVariableName(variable) ? unsafeReason(text) : 'is not a variable name';
    if (unsafe) return { values, problem: unsafe };
    const missing = !isOurs && missingRead(text);
    if (missing)
      return { values, problem: `refers to ${quote(missing)}, which none of the files defines`, isMissing: true };
    const call = !isOurs && /(?<![\w-])(theme|--\w+)\(/.exec(text)?.[1];
    if (call) return { values, problem: `has a ${call}() that only Tailwind can work out` };
    const wrong = !isOurs && kindReason(variable, text);
    if (wrong) return { values, problem: `does not fit: ${variable} ${wrong}` };
    const isTypeface = !isOurs && !token.name.startsWith('--') && variablesByName.get(variable)?.kind === 'font';
    values[scheme] = isTypeface ? withFallback(text, variable.includes('mono') ? 'monospace' : undefined) : text;
  }
  // Files with one scheme say nothing of the other's colours, but their sizes and fonts hold in both.
  if (catalog.schemes.length === 1 && variablesByName.get(variable)?.kind !== 'color')
    values.light = values.dark = values.light ?? values.dark;
  return { values };
}
