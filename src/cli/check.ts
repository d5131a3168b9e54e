import type { ContrastResult } from '../theming/contrast.js';
import { measureAll, worthTelling, type Measured } from '../theming/measure.js';
import { isToken } from '../theming/pairs.js';
import { maxValueLength } from '../theming/safety.js';
import { schemes, variablesByName, type Scheme } from '../theming/theme.js';
import { kindReason } from '../theming/value.js';
import { computed, type Setting, type Source } from './source.js';
import { suggest } from './spelling.js';

export interface Finding {
  file: string;
  line: number;
  rule: 'spelling' | 'value' | 'contrast';
  variable: string;
  /** The name that a misspelt one was meant to be. */
  suggestion?: string;
  message: string;
}

type Placed = Setting & { file: string };
type Use = { name: string; file: string; line: number };

/** A variable that the app both sets and reads is its own, whatever it is called. */
function misspellings(declarations: Use[], reads: Use[]): Finding[] {
  const [declared, read] = [declarations, reads].map((uses) => new Set(uses.map((use) => use.name)));
  const unknown = [...new Set([...declared, ...read])].filter(
    (name) => !variablesByName.has(name) && !(declared.has(name) && read.has(name)),
  );
  const meant = new Map(unknown.map((name) => [name, suggest(name)]));
  return [...declarations, ...reads]
    .filter(({ name }) => meant.get(name))
    .map(({ name, file, line }) => ({
      file,
      line,
      rule: 'spelling',
      variable: name,
      suggestion: meant.get(name),
      message: `\`${name}\`: did you mean \`${meant.get(name)}\`?`,
    }));
}

const isKnown = (value: string): boolean => value !== '' && value.length <= maxValueLength && !value.includes(computed);

function wrongKinds(declarations: Placed[]): Finding[] {
  return declarations.flatMap(({ name, value, file, line }) => {
    const reason = variablesByName.has(name) && isKnown(value) && kindReason(name, value);
    return reason ? { file, line, rule: 'value', variable: name, message: `\`${name}\` ${reason}.` } : [];
  });
}

/** Rounded down, so that a failing ratio never reads as a passing one. */
export const describePair = ({ foreground, background, ratio, minimum, scheme }: ContrastResult): string =>
  `\`${foreground}\` on \`${background}\` has a contrast of ${Math.floor(ratio! * 100) / 100}:1 in the ${scheme} scheme, and needs ${minimum}:1.`;

/**
 * The root and a theme hold every variant. Another selector may be one button's class, and is at fault only if it
 * suits no variant, or not the one that it names.
 */
function forScope(results: Measured[], scope: string, names: string[]): Measured[] {
  const named = /\[data-variant=["']?(\w+)/.exec(scope)?.[1];
  if (named) return results.filter(({ pair }) => (pair.variant ?? named) === named);
  if (!scope || /theme|brand/i.test(scope) || names.some(isToken)) return results;
  const familyOf = (one: Measured) => variablesByName.get(one.foreground)?.family;
  return results.filter((one) => {
    if (!one.pair.variant) return true;
    const kin = results.filter((other) => other.pair.variant && familyOf(other) === familyOf(one));
    const suits = (variant?: string) => kin.every((other) => other.pair.variant !== variant || other.passes);
    return one.pair.variant === kin[0].pair.variant && !kin.some((other) => suits(other.pair.variant));
  });
}

/** Measures each selector's colours over the root's, and reports the worst pair of each declaration. */
function weakContrast(declarations: Placed[], scheme: Scheme): Finding[] {
  const scopes = new Map<string, Map<string, Placed>>();
  for (const layer of [undefined, scheme]) {
    for (const one of declarations) {
      const { scope, scheme: own, onRoot } = one.context;
      if (own !== layer && !(onRoot && layer === undefined)) continue;
      scopes.set(scope, (scopes.get(scope) ?? new Map()).set(one.name, one));
    }
  }
  const worst = new Map<Placed, { pair: ContrastResult; count: number }>();
  for (const [scope, own] of scopes) {
    const names = [...own.keys()].filter((name) => variablesByName.get(name)?.kind === 'color');
    if (names.length === 0) continue;
    const lookup = (name: string) => (own.get(name) ?? scopes.get('')?.get(name))?.value;
    const results = measureAll(scheme, lookup, names).filter(({ reads }) => reads.some((name) => names.includes(name)));
    for (const pair of worthTelling(forScope(results, scope, names), lookup)) {
      if (pair.passes || pair.ratio === null) continue;
      const causes = pair.reads.filter((name) => names.includes(name));
      const culprit = own.get(causes.find((name) => !isToken(name)) ?? causes[0])!;
      const known = worst.get(culprit);
      worst.set(culprit, {
        pair: known && known.pair.ratio! <= pair.ratio ? known.pair : pair,
        count: (known?.count ?? 0) + 1,
      });
    }
  }
  return [...worst].map(([{ file, line, name }, { pair, count }]) => ({
    file,
    line,
    rule: 'contrast',
    variable: name,
    message: `${describePair(pair)}${count > 1 ? ` It fails in ${count} pairs.` : ''}`,
  }));
}

/** What is wrong with how an app's files use Lacquer's variables, by file and line. */
export function check(sources: Source[]): Finding[] {
  const declarations = sources.flatMap(({ file, settings }) => settings.map((one) => ({ ...one, file })));
  const reads = sources.flatMap(({ file, reads }) => reads.map((one) => ({ ...one, file })));
  const placed = declarations.filter((one) => one.placed);
  // An app that sets nothing for the dark scheme is taken not to use it.
  const used = schemes.filter((scheme) => scheme === 'light' || placed.some((one) => one.context.scheme === scheme));
  const order = new Map(sources.map(({ file }, index) => [file, index]));
  return [
    ...misspellings(declarations, reads),
    ...wrongKinds(declarations),
    ...used.flatMap((scheme) => weakContrast(placed, scheme)),
  ].sort((a, b) => order.get(a.file)! - order.get(b.file)! || a.line - b.line);
}
