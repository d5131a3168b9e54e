import { withFallback } from '../dtcg-value.js';
import { quote } from '../error.js';
import { isVariableName, unsafeReason } from '../safety.js';
import { schemes, variablesByName, type Scheme } from '../theme.js';
import { kindReason } from '../value.js';
import { missingRead } from './aliases.js';
import type { Catalog, Item } from './catalog.js';
import { convert } from './convert.js';

export type Values = Partial<Record<Scheme, string>>;

/** What an item would give a variable in each scheme, or why it cannot, as the rest of a sentence about the item. */
export function valuesFor(
  item: Item,
  variable: string,
  catalog: Catalog,
): { values: Values; problem?: string; isMissing?: boolean } {
  const values: Values = {};
  for (const scheme of schemes) {
    const side = item.sides[scheme];
    if (!side) continue;
    const { token, value } = side;
    const isOurs = token.variable === variable;
    const text = (isOurs ? token.css : undefined) ?? convert(value, variable);
    if (text === undefined) return { values, problem: `has no CSS value that ${variable} could take` };
    const unsafe = isVariableName(variable) ? unsafeReason(text) : 'is not a variable name';
    if (unsafe) return { values, problem: unsafe };
    const missing = !isOurs && missingRead(text);
    if (missing)
      return { values, problem: `refers to ${quote(missing)}, which none of the files defines`, isMissing: true };
    const wrong = !isOurs && kindReason(variable, text);
    if (wrong) return { values, problem: `does not fit: ${variable} ${wrong}` };
    const isTypeface = !isOurs && token.set.syntax === 'tokens' && variablesByName.get(variable)?.kind === 'font';
    values[scheme] = isTypeface ? withFallback(text, variable.includes('mono') ? 'monospace' : undefined) : text;
  }
  // Files with one scheme say nothing of the other's colours, but their sizes and fonts hold in both.
  if (catalog.schemes.length === 1 && variablesByName.get(variable)?.kind !== 'color')
    values.light = values.dark = values.light ?? values.dark;
  return { values };
}
