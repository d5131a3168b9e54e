import type { Color } from 'culori';
import { contrastOn, paint, parseColor } from './color.js';
import type { Lookup } from './compute.js';
import type { ContrastResult } from './contrast-result.js';
import { evaluator, type Evaluated } from './evaluate.js';
import { aliasOf, isSurface, isToken, namesInValue, pairs, type Pair } from './pairs.js';
import { schemes, variablesByName, type Scheme } from './theme.js';

export interface Measured extends ContrastResult {
  pair: Pair;
  /** The family whose own names were read first, as Select's are in the box that it shares with Input. */
  sibling?: string;
  /** Every variable that the colours come from, the foreground's first. */
  reads: string[];
  front?: Color;
  back?: Color;
}

const canvases = { light: parseColor('white')!, dark: parseColor('#121212')! };

/** Where a part may be put. */
const grounds = ['--color-background', '--color-card', '--color-popover'];

/** Each family's names for other families' variables. */
const siblings = new Map<string, Map<string, string>>();
for (const { name, family, kind } of variablesByName.values()) {
  const source = kind === 'color' && aliasOf(name);
  if (source) siblings.set(family, (siblings.get(family) ?? new Map()).set(source, name));
}

export const lookupIn =
  (values: Record<string, string>): Lookup =>
  (name) =>
    Object.hasOwn(values, name) ? values[name] : undefined;

/** Measures pairs under one theme: a part on the worst of its grounds, by the best of its fronts. */
export function measurer(scheme: Scheme, lookup: Lookup, sibling?: string): (pair: Pair) => Measured {
  const aliases = siblings.get(sibling ?? '');
  const ownName = (name: string): string => {
    const alias = aliases?.get(name);
    return alias && lookup(alias) !== undefined ? alias : name;
  };
  const evaluate = evaluator(scheme, (name) => lookup(ownName(name)));
  const nameOf = ({ reads }: Evaluated): string => aliases?.get(reads[0]) ?? reads[0];
  // A see-through part lies on the page, and a see-through page on the browser's canvas.
  const page = paint(canvases[scheme], evaluate('var(--color-background)').color ?? canvases[scheme]);

  return (pair) => {
    const [fronts, behind] = [pair.fronts.map(evaluate), pair.behind.map(evaluate)];
    const isCovered = pair.source === 'tokens' || behind.some(({ color }) => color && (color.alpha ?? 1) === 1);
    const results = (isCovered ? grounds.slice(0, 1) : grounds).map((ground) => {
      const layers = [...(isCovered ? [] : [evaluate(`var(${ground})`)]), ...behind];
      const base = pair.behind[0] === 'var(--color-background)' ? canvases[scheme] : page;
      const back = layers.every(({ color }) => color) ? paint(base, ...layers.map(({ color }) => color!)) : undefined;
      const ratios = fronts.map(({ color }) => (color && back ? contrastOn(color, back) : NaN));
      const top = layers.filter(({ color }, at) => at === 0 || color?.alpha !== 0).at(-1)!;
      return { ratio: Math.max(...ratios), layers, top };
    });
    const { ratio, layers, top } = results.reduce((worst, one) => (one.ratio >= worst.ratio ? worst : one));
    const front = fronts.find(({ reads }) => reads.length > 0) ?? fronts[0];
    return {
      scheme,
      foreground: nameOf(front) ?? nameOf(top),
      background: nameOf(top) ?? grounds[0],
      minimum: pair.minimum,
      ratio: Number.isNaN(ratio) ? null : ratio,
      passes: ratio >= pair.minimum,
      pair,
      sibling,
      reads: [...new Set([...fronts, ...layers.reverse()].flatMap(({ reads }) => reads.map(ownName)))],
      front: front.color,
      back: top.color,
    };
  };
}

let calibrated: Map<Pair, Set<string>> | undefined;

/**
 * The pairs, with the variables that each may read. A name does not prove that two colours meet, or that one is
 * text, so a pair that was matched by name is held to no more than the default theme reaches.
 */
function knownPairs(): Map<Pair, Set<string>> {
  if (calibrated) return calibrated;
  const measures = schemes.map((scheme) => measurer(scheme, () => undefined));
  calibrated = new Map();
  for (const pair of pairs) {
    const results = measures.map((measure) => measure(pair));
    const least = Math.min(...results.map(({ ratio }) => ratio ?? 0));
    if (pair.source === 'names' && least < 3) continue;
    const minimum = pair.source === 'names' && least < pair.minimum ? 3 : pair.minimum;
    const written = [...pair.fronts, ...pair.behind].flatMap(namesInValue);
    const names = [...written, ...results.flatMap(({ reads }) => reads), ...grounds];
    calibrated.set({ ...pair, minimum }, new Set(names));
  }
  return calibrated;
}

const setsPart = ({ reads }: Measured, lookup: Lookup): boolean =>
  reads.some((name) => !isToken(name) && variablesByName.has(name) && lookup(name) !== undefined);

/** Measures every pair that a theme answers for or, to save time, only those that may read one of `only`. */
export function measureAll(scheme: Scheme, lookup: Lookup, only?: string[]): Measured[] {
  const sources = only?.map((name) => aliasOf(name) ?? name);
  const wanted = [...knownPairs()].filter(([, names]) => !sources || sources.some((name) => names.has(name)));
  const results: Measured[] = [];
  for (const [sibling, aliases] of [[undefined, undefined] as const, ...siblings]) {
    const isSet = (name: string): boolean =>
      !isToken(name) && lookup(aliases ? (aliases.get(name) ?? '') : name) !== undefined;
    if (aliases && ![...aliases.keys()].some(isSet)) continue;
    const measure = measurer(scheme, lookup, sibling);
    for (const [pair, names] of wanted) {
      if ((!aliases && pair.source !== 'names') || [...names].some(isSet)) results.push(measure(pair));
    }
  }
  return results.filter((one) => one.pair.source === 'tokens' || one.ratio !== null);
}

/**
 * What is worth telling: the tokens' pairs, a part whose own variables are set, and a part that fails though the
 * tokens that it is made of pass. Of pairs with the same names, the worst.
 */
export function worthTelling(results: Measured[], lookup: Lookup): Measured[] {
  const weak = results.filter((one) => one.pair.source === 'tokens' && !one.passes);
  const isExplained = ({ reads }: Measured): boolean =>
    weak.some(
      ({ foreground, background }) =>
        reads.includes(foreground) && (isSurface(background) || reads.includes(background)),
    );
  const told = new Map<string, Measured>();
  for (const one of results) {
    if (one.pair.source !== 'tokens' && !setsPart(one, lookup) && (one.passes || isExplained(one))) continue;
    const key = `${one.foreground} ${one.background}`;
    const known = told.get(key);
    if (!known || one.ratio! / one.minimum < known.ratio! / known.minimum) told.set(key, one);
  }
  return [...told.values()];
}
