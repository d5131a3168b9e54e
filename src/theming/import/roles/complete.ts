import { contrastOn, oklch, parseColor, textOn, toOklch } from '../../color.js';
import { tones } from '../../contrast.js';
import { shadcnRadii } from '../../shadcn.js';
import { defaultValue, schemes, type LacquerTheme, type Scheme } from '../../theme.js';
import { valuesFor, type Assignments } from '../assign.js';
import { tokenOf, type Catalog } from '../catalog.js';
import { convert } from '../convert.js';

/** Spreads shadcn's one `--radius` over the scale, as its own stylesheet does. */
export function spreadRadius(catalog: Catalog, assigned: Assignments, skip: Set<string>): void {
  const item = catalog.candidates.find(({ name }) => name === '--radius');
  if (!item || tokenOf(item).variable) return;
  const { values, problem } = valuesFor(item, '--radius-lg', catalog);
  if (problem) return;
  for (const [variable, pixels] of Object.entries(shadcnRadii)) {
    const own = assigned.get(variable);
    if (skip.has(variable) || (own && own.item !== item)) continue;
    const step = (radius?: string) => (radius && pixels ? convert(`calc(${radius} + ${pixels}px)`, variable) : radius);
    assigned.set(variable, { item, values: { light: step(values.light), dark: step(values.dark) } });
  }
}

const same = (color: string): string => color;

function readableOn(fill: string): string | undefined {
  const color = parseColor(fill);
  return color && textOn(color);
}

/** A dark surface is lighter the higher it is. */
const raised =
  (step: number) =>
  (page: string): string => {
    const parsed = parseColor(page);
    const color = parsed && toOklch(parsed);
    return color && color.l < 0.5 ? oklch(color.l + step, color.c, color.h) : page;
  };

/** Our default for a role, moved with the page so that it keeps its distance and takes the page's tint. */
const besidePage =
  (role: string) =>
  (page: string, scheme: Scheme): string | undefined => {
    const [now, was, own] = [page, ...['background', role].map((one) => defaultValue(`--color-${one}`, scheme)!)].map(
      (text) => parseColor(text) && toOklch(parseColor(text)!),
    );
    if (!now || !was || !own || (Math.abs(now.l - was.l) < 0.02 && Math.abs(now.c - was.c) < 0.01)) return undefined;
    return oklch(own.l + now.l - was.l, Math.min(now.c * 1.2, 0.06), now.h);
  };

/** Text for a page on which our own would not read. */
function textFor(page: string, scheme: Scheme): string | undefined {
  const color = parseColor(page);
  const isReadable = !color || contrastOn(parseColor(defaultValue('--color-foreground', scheme)!)!, color) >= 4.5;
  return isReadable ? undefined : textOn(color);
}

type Companion = [role: string, from: string, derive: (color: string, scheme: Scheme) => string | undefined];

/** Roles that most systems lack, and whose defaults would clash with the role that they go with. */
const companions: Companion[] = [
  ['foreground', 'background', textFor],
  ['card', 'background', raised(0.025)],
  ['popover', 'background', raised(0.05)],
  ...['card', 'popover', 'accent'].map((fill): Companion => [`${fill}-foreground`, 'foreground', same]),
  ...['secondary', ...tones].map((fill): Companion => [`${fill}-foreground`, fill, readableOn]),
  ['secondary', 'muted', same],
  ['accent', 'muted', same],
  ...['muted', 'secondary', 'accent', 'border', 'input', 'muted-foreground'].map((role): Companion => [
    role,
    'background',
    besidePage(role),
  ]),
  ['ring', 'primary', same],
];

/** Fills the gaps that another system leaves, and returns what it set. A file of ours means what it says. */
export function complete(theme: LacquerTheme, assigned: Assignments, skip: Set<string>): string[] {
  const derived = new Set<string>();
  for (const [role, from, derive] of companions) {
    const name = `--color-${role}`;
    const source = assigned.get(`--color-${from}`);
    if (!source || skip.has(name) || tokenOf(source.item).variable) continue;
    for (const scheme of schemes) {
      const color = source.values[scheme];
      const value = color && !theme[scheme][name] && derive(color, scheme);
      if (!value) continue;
      theme[scheme][name] = value;
      derived.add(name);
    }
  }
  return [...derived];
}
