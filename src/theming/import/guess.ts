import { contrastOn, parseColor, toOklch } from '../color.js';
import { ThemeError } from '../error.js';
import { shadcnColors } from '../shadcn.js';
import { schemes, variablesByName } from '../theme.js';
import { valuesFor, type Values } from './assign.js';
import { tokenOf, type Catalog, type Item } from './catalog.js';
import { candidates, plainName } from './names.js';
import { wordsOf } from './token.js';

/** A variable's values, and the token that they came from. */
export type Assignments = Map<string, { item: Item; values: Values }>;

const pixels = (length: string): number => parseFloat(length) * (length.endsWith('em') ? 16 : 1);

/** Names mean different things in different systems, so a guess must also look the part. */
function isPlausible(variable: string, values: Values, assigned: Assignments): boolean {
  return schemes.every((scheme) => {
    const text = values[scheme];
    if (text === undefined) return true;
    if (/^--(spacing|size|text)-[^-]+$/.test(variable)) {
      const ratio = pixels(text) / pixels(variablesByName.get(variable)!.default);
      return ratio >= 0.7 && ratio <= 1.5;
    }
    const role = /^--color-(.+)/.exec(variable)?.[1];
    const color = parseColor(text);
    if (!role || !color) return true;
    const { c, alpha = 1 } = toOklch(color);
    if (role.endsWith('-foreground') && role !== 'muted-foreground') {
      const fill = parseColor(assigned.get(variable.replace('-foreground', ''))?.values[scheme] ?? '');
      return fill !== undefined && contrastOn(color, fill) >= 2;
    }
    if (role === 'primary') return alpha > 0.5;
    if (role === 'input')
      return (
        contrastOn(color, parseColor(assigned.get('--color-background')?.values[scheme] ?? 'white') ?? color) > 1.25
      );
    return !/^(background|foreground|card|popover|muted|accent|muted-foreground|border)$/.test(role) || c < 0.1;
  });
}

/** The variable that a token names outright: in our files, by our own name, or as shadcn does. */
function variableNamed(item: Item): string | undefined {
  const { variable, set } = tokenOf(item);
  if (variable || set.syntax !== 'css') return variable;
  if (variablesByName.has(item.name)) return item.name;
  return shadcnColors.includes(item.name.slice(2)) ? `--color${item.name.slice(1)}` : undefined;
}

/** Gives a token to each variable that has none yet and that is not in `skip`. */
export function guess(catalog: Catalog, assigned: Assignments, skip: Set<string>, note: (text: string) => void): void {
  const isFree = (variable: string): boolean => !assigned.has(variable) && !skip.has(variable);
  const byName = new Map<string, Item[]>();
  const index = (name: string, item: Item) => (byName.get(name) ?? byName.set(name, []).get(name)!).push(item);
  // Between equal matches the shorter name wins, so that the order of a file's keys decides nothing.
  const items = catalog.items
    .filter((item) => item.guessable)
    .sort((a, b) => a.name.length - b.name.length || (a.name < b.name ? -1 : 1));
  // Beside shadcn's roles or ours, a stylesheet's other variables are the app's own.
  const hasRoles = items.some((item) => variableNamed(item)?.startsWith('--color-'));

  for (const item of items) {
    const variable = variableNamed(item);
    const token = tokenOf(item);
    if (!variable) {
      if (token.set.syntax === 'css' && hasRoles) continue;
      index(plainName(item.name), item);
      index(`--${wordsOf(item.name).join('-')}`, item);
      // A prefix before "color" is a namespace, as in `acme.color.primary`.
      const inner = /^-*\w+[./-]colou?rs?[./-](.+)/i.exec(item.name)?.[1];
      if (inner) index(`* ${plainName(inner)}`, item);
      continue;
    }
    // Our own name for a role beats shadcn's.
    if (skip.has(variable) || (assigned.has(variable) && item.name !== variable)) continue;
    const { values, problem, isMissing } = valuesFor(item, variable, catalog);
    if (!problem) assigned.set(variable, { item, values });
    else if (token.variable || (isMissing && variable.startsWith('--color-')))
      throw new ThemeError(`${problem}.`, { ...token, token: item.name });
    else note(new ThemeError(`${problem}, so it is left over.`, { ...token, token: item.name }).message);
  }

  const taken = new Set([...assigned.values()].map((one) => one.item));
  for (const [variable, names] of candidates.filter(([name]) => isFree(name))) {
    // Elsewhere "accent" is a brand colour; with a text colour of its own it is shadcn's, and ours.
    const isExact = variable !== '--color-accent' || byName.has('--color-accent-foreground');
    const tried = [...(isExact ? [variable] : []), ...names, ...names.map((name) => `* ${name}`)];
    for (const [item, name] of tried.flatMap((one) => (byName.get(one) ?? []).map((found) => [found, one] as const))) {
      if (taken.has(item)) continue;
      const { values, problem } = valuesFor(item, variable, catalog);
      const isColor = tokenOf(item).type === 'color' && variablesByName.get(variable)?.kind === 'color';
      if (problem && (name === variable || isColor))
        note(new ThemeError(`${problem}, so it is left over.`, { ...tokenOf(item), token: item.name }).message);
      if (
        problem ||
        !((name === variable && variable.startsWith('--color-')) || isPlausible(variable, values, assigned))
      )
        continue;
      assigned.set(variable, { item, values });
      taken.add(item);
      break;
    }
  }
}
