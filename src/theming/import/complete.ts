import { oklch, parseColor, textOn, toOklch } from '../color.js';
import { tones } from '../contrast.js';
import { shadcnRadii } from '../shadcn.js';
import { schemes, type LacquerTheme } from '../theme.js';
import { valuesFor } from './assign.js';
import { tokenOf, type Catalog } from './catalog.js';
import { convert } from './convert.js';
import type { Assignments } from './guess.js';

/** Spreads shadcn's one `--radius` over the scale, as its own stylesheet does. */
export function spreadRadius(catalog: Catalog, assigned: Assignments, skip: Set<string>): void {
  const item = catalog.find('--radius');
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

/** Roles that most systems lack, and whose defaults would clash with the role that they go with. */
const companions: [role: string, from: string, derive: (color: string) => string | undefined][] = [
  ['card', 'background', raised(0.025)],
  ['popover', 'background', raised(0.05)],
  ...['card', 'popover', 'accent'].map((fill): (typeof companions)[number] => [
    `${fill}-foreground`,
    'foreground',
    same,
  ]),
  ...['secondary', ...tones].map((fill): (typeof companions)[number] => [`${fill}-foreground`, fill, readableOn]),
  ['secondary', 'muted', same],
  ['accent', 'muted', same],
  ['ring', 'primary', same],
];

/** Fills the gaps that design tokens leave, and returns what it set. A stylesheet is taken to mean what it says. */
export function complete(theme: LacquerTheme, assigned: Assignments, skip: Set<string>): string[] {
  const derived = new Set<string>();
  for (const [role, from, derive] of companions) {
    const name = `--color-${role}`;
    const source = assigned.get(`--color-${from}`);
    if (!source || skip.has(name) || tokenOf(source.item).variable || tokenOf(source.item).set.syntax === 'css')
      continue;
    for (const scheme of schemes) {
      const color = source.values[scheme];
      const value = color && !theme[scheme][name] && derive(color);
      if (!value) continue;
      theme[scheme][name] = value;
      derived.add(name);
    }
  }
  return [...derived];
}
