import { parseColor, toOklch } from '../../color.js';
import { defaultValue, variablesByName } from '../../theme.js';
import { valuesFor, type Assignments } from '../assign.js';
import type { Catalog, Item } from '../catalog.js';
import { variableOf, type Judge } from './colors.js';
import { roles, scoreName } from './roles.js';

/** A colour role that no token took, with the left-over tokens that could. */
export interface TokenSuggestion {
  /** Lacquer's variable, such as `--color-primary`. */
  variable: string;
  /** Up to four names of left-over tokens, the likeliest first. */
  tokens: string[];
}

const wanted = /^(primary|background|foreground|muted|muted-foreground|border|destructive|success|warning|info)$/;

/** How far a colour is from the role's default. A primary may have any hue. */
function distance(variable: string, text: string, scheme: 'light' | 'dark'): number {
  const [a, b] = [text, defaultValue(variable, scheme)!].map((one) => toOklch(parseColor(one)!));
  const turn = variable === '--color-primary' ? 0 : (((a.h ?? 0) - (b.h ?? 0)) * Math.PI) / 180;
  return Math.hypot(a.l - b.l, a.c - b.c, 4 * Math.sqrt(a.c * b.c) * Math.sin(turn / 2));
}

/** For each main role that is empty, the left-over colours that look the part, by name and by likeness to ours. */
export function suggest(catalog: Catalog, judge: Judge, assigned: Assignments, colors: Item[]): TokenSuggestion[] {
  const empty = roles
    .filter(
      (role) => wanted.test(role.name) && variablesByName.has(variableOf(role)) && !assigned.has(variableOf(role)),
    )
    .sort((a, b) => Number(b.name === 'primary') - Number(a.name === 'primary'));
  if (empty.length === 0) return [];
  const pool = colors.slice(0, 600).flatMap((item) => {
    const { values, problem } = valuesFor(item, '--color-primary', catalog);
    return problem ? [] : [{ item, values }];
  });
  return empty.flatMap((role) => {
    const variable = variableOf(role);
    const ranked = pool.flatMap(({ item, values }) => {
      const fits = judge.fitting(role, values).values;
      if (catalog.schemes.some((scheme) => !fits[scheme])) return [];
      const [scheme] = catalog.schemes;
      const gap = distance(variable, fits[scheme]!, scheme);
      const byName = Math.max(0, scoreName(catalog.read(item.name), role));
      return gap > 0.25 && byName === 0 && role.name !== 'primary'
        ? []
        : [{ item, fits, score: byName / 2 - gap * 200 }];
    });
    // One name for each colour is enough.
    const tokens = new Map<string, string>();
    for (const { item, fits } of ranked.sort((a, b) => b.score - a.score)) {
      const key = `${fits.light} ${fits.dark}`;
      if (tokens.size < 4 && !tokens.has(key)) tokens.set(key, item.name);
    }
    return tokens.size > 0 ? [{ variable, tokens: [...tokens.values()] }] : [];
  });
}
