import { converter, interpolateWithPremultipliedAlpha, type Color, type Mode } from 'culori';
import { privateTokens } from '../generated/paintings.js';
import { parseColor, shareOut } from './color.js';
import type { Lookup } from './compute.js';
import { isAutomaticLabel, labelOn } from './derived-color.js';
import { calculate, parseTerms, printTerm, splitTerms, type Term } from './expression.js';
import { maxValueLength } from './safety.js';
import { defaultValue, isDeclared, type Scheme } from './theme.js';

interface Space {
  mode: Mode;
  channels: string;
  /** For each channel: what 100% is in CSS, and how many of CSS's units make one of culori's. */
  full: number[];
  units?: number[];
}

const xyz: Space = { mode: 'xyz65', channels: 'xyz', full: [1, 1, 1] };
const spaces = new Map<Term, Space>([
  ['rgb', { mode: 'rgb', channels: 'rgb', full: [255, 255, 255], units: [255, 255, 255] }],
  ['hsl', { mode: 'hsl', channels: 'hsl', full: [NaN, 100, 100], units: [1, 100, 100] }],
  ['lab', { mode: 'lab', channels: 'lab', full: [100, 125, 125] }],
  ['lch', { mode: 'lch', channels: 'lch', full: [100, 150, NaN] }],
  ['oklab', { mode: 'oklab', channels: 'lab', full: [1, 0.4, 0.4] }],
  ['oklch', { mode: 'oklch', channels: 'lch', full: [1, 0.4, NaN] }],
  ['srgb', { mode: 'rgb', channels: 'rgb', full: [1, 1, 1] }],
  ['srgb-linear', { mode: 'lrgb', channels: 'rgb', full: [1, 1, 1] }],
  ['xyz', xyz],
  ['xyz-d65', xyz],
]);

/** A colour such as `oklch(from red calc(l / 2) c h)`, given the terms after its origin. */
function relativeColor(name: string, origin: Color, terms: Term[]): Color | undefined {
  const space = spaces.get(name === 'color' ? terms[0] : name.replace(/a$/, ''));
  const [values, [opacity = 'alpha'] = []] = splitTerms(name === 'color' ? terms.slice(1) : terms, '/');
  if (!space || values.length !== 3) return undefined;
  const { mode, channels, full, units = [1, 1, 1] } = space;
  const from = converter(mode)(origin) as unknown as Record<string, number | undefined>;
  const known = new Map([...channels].map((one, at) => [one, (from[one] || 0) * units[at]]));
  known.set('alpha', origin.alpha ?? 1).set('none', 0);
  const valueOf = (term: Term, whole: number): number =>
    calculate([term], (word) => known.get(word) ?? parseFloat(word) * (word.endsWith('%') ? whole / 100 : 1));
  const numbers = values.map((term, at) => valueOf(term, full[at]) / units[at]);
  const alpha = Math.min(1, Math.max(0, valueOf(opacity, 1)));
  if ([...numbers, alpha].some(Number.isNaN)) return undefined;
  if (channels === 'lch') numbers[1] = Math.max(0, numbers[1]);
  if (channels[0] === 'l') numbers[0] = Math.min(full[0], Math.max(0, numbers[0]));
  return { mode, alpha, ...Object.fromEntries([...channels].map((one, at) => [one, numbers[at]])) } as unknown as Color;
}

/** Remembers results for the few hundred values of our own, and forgets when themes have added many more. */
function remembered<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (results.size > 5000) results.clear();
    if (!results.has(text)) results.set(text, work(text));
    return results.get(text)!;
  };
}
const termsOf = remembered(parseTerms);
const literal = remembered(parseColor);

/** A colour, if it can be known without a page, and every variable that was read on the way to it. */
export interface Evaluated {
  color?: Color;
  reads: string[];
}

/** Works out colours as a browser does on one of our parts, under a theme. */
export function evaluator(scheme: Scheme, lookup: Lookup): (value: string) => Evaluated {
  let reads: string[] = [];
  // A cycle, or a value that doubles at each step, ends when this many characters have been read.
  let budget = 0;

  function read([name, , ...fallback]: Term[]): Term[] {
    if (typeof name !== 'string' || budget <= 0) return [];
    reads.push(name);
    const own = lookup(name) === 'initial' ? undefined : lookup(name);
    if (own === undefined && fallback.length > 0 && !isDeclared(name)) return fallback;
    const value = own ?? defaultValue(name, scheme) ?? privateTokens[scheme][name] ?? '';
    budget -= value.length + 20;
    return value.length > maxValueLength ? [] : termsOf(value);
  }

  const substitute = (terms: Term[]): Term[] =>
    terms.flatMap((term) => {
      if (typeof term === 'string') return term;
      return term.name === 'var' ? substitute(read(term.terms)) : { ...term, terms: substitute(term.terms) };
    });

  function variable(terms: Term[]): Color | undefined {
    const color = colorOf(read(terms));
    const fill = /^(--color-(?:primary|destructive|success|warning|info))-foreground$/.exec(String(terms[0]))?.[1];
    if (!color || !fill || !isAutomaticLabel(color)) return color;
    const under = variable([fill]);
    return under && labelOn(under);
  }

  function mix([method, ...stops]: Term[][]): Color | undefined {
    const mode = method.length === 2 ? spaces.get(method[1])?.mode : undefined;
    if (!mode || stops.length !== 2) return undefined;
    const [first, second] = stops.map((stop) => {
      const [color, share] = /^[\d.]+%$/.test(String(stop[0])) ? [stop[1], stop[0]] : stop;
      return { color: colorOf([color]), share: share ? calculate(substitute([share]), parseFloat) : undefined };
    });
    const { along, alpha } = shareOut(first.share, second.share);
    if (!first.color || !second.color || Number.isNaN(along)) return undefined;
    const mixed = interpolateWithPremultipliedAlpha([first.color, second.color], mode as 'rgb')(along);
    return { ...mixed, alpha: (mixed.alpha ?? 1) * alpha };
  }

  function colorOf([term, extra]: Term[]): Color | undefined {
    if (!term || extra) return undefined;
    if (typeof term === 'string') return literal(term);
    const { name, terms } = term;
    if (name === 'var') return variable(terms);
    if (name === 'color-mix') return mix(splitTerms(terms));
    if (name === 'light-dark') return colorOf(splitTerms(terms)[scheme === 'light' ? 0 : 1] ?? []);
    if (terms[0] !== 'from') return literal(printTerm({ name, terms: substitute(terms) }).replaceAll(' ,', ','));
    // A stylesheet that works on a label's token needs it as it is declared, with its mark.
    const [, from] = terms;
    const origin = colorOf(typeof from === 'object' && from.name === 'var' ? read(from.terms) : [from]);
    return origin && relativeColor(name, origin, substitute(terms.slice(2)));
  }

  return remembered((value) => {
    [reads, budget] = [[], 20_000];
    return { color: colorOf(termsOf(value)), reads };
  });
}
