import { parseColor } from '../color.js';
import { quote, ThemeError } from '../error.js';
import type { ThemeFile } from '../file.js';
import { schemes, variablesByName, type LacquerTheme } from '../theme.js';
import { checkValue } from '../value.js';
import { valuesFor, type Assignments } from './assign.js';
import { createCatalog, tokenOf, type Catalog } from './catalog.js';
import { toText } from './convert.js';
import { listLeftover, type LeftoverToken } from './leftover.js';
import { readFiles } from './read-files.js';
import { createJudge } from './roles/colors.js';
import { complete, spreadRadius } from './roles/complete.js';
import { guess } from './roles/guess.js';
import { suggest, type TokenSuggestion } from './roles/suggest.js';
import type { ThemeVariant } from './variants.js';
import { judgeSchemes, type SchemeVerdict } from './verdict.js';

/** Options of `importTheme`. */
export interface ImportThemeOptions {
  /** The token that each variable takes, in place of any guess: `{ '--color-primary': 'Button.Primary' }`. `null` leaves a variable unset. */
  map?: Record<string, string | null>;
  /** The brand, theme or mode to take, where the files have several. Give two for a light and a dark one. */
  variant?: string | readonly string[];
}

/** A variable that was given a token because of the token's name. */
export interface GuessedToken {
  /** Lacquer's variable, such as `--color-primary`. */
  variable: string;
  /** The token's name, as `map` takes it. */
  token: string;
  /** The file that holds the token. */
  file: string;
}

/** What `importTheme` found. */
export interface ImportThemeResult {
  /** The variables that were assigned. */
  theme: LacquerTheme;
  /** Each match made by name. */
  guessed: GuessedToken[];
  /** Every token that no variable took. */
  leftover: LeftoverToken[];
  /** Sentences for the person who imports: what was worked out, overridden or refused. */
  notes: string[];
  /** Whether any role was matched. If not, the theme is of no use until `map` assigns some. */
  matched: boolean;
  /** What became of each scheme: light, then dark. */
  verdicts: SchemeVerdict[];
  /** The brands, themes or modes that the files offer. Empty if there was no choice to make. */
  variants: ThemeVariant[];
  /** The likeliest left-over tokens for the main colour roles that are still empty. */
  suggestions: TokenSuggestion[];
}

function applyMap(map: NonNullable<ImportThemeOptions['map']>, catalog: Catalog, assigned: Assignments): Set<string> {
  const mapped = new Set<string>();
  for (const [key, name] of Object.entries(map)) {
    const variable = key.startsWith('--') ? key : `--${key}`;
    if (!variablesByName.has(variable))
      throw new ThemeError(`The map names ${quote(variable)}, which is not a Lacquer variable.`);
    mapped.add(variable);
    if (name === null) continue;
    const item = catalog.find(String(name));
    if (!item)
      throw new ThemeError(`is mapped to ${variable}, but none of the files has a token of that name.`, {
        token: name,
      });
    const { values, problem } = valuesFor(item, variable, catalog);
    if (problem) throw new ThemeError(`${problem}.`, { ...tokenOf(item), token: item.name });
    assigned.set(variable, { item, values });
  }
  return mapped;
}

/** Material's scrim is opaque, and is painted at 32%. */
function softenOverlay(assigned: Assignments): void {
  const overlay = assigned.get('--color-overlay');
  if (!overlay?.item.name.endsWith('scrim')) return;
  for (const scheme of schemes) {
    const color = overlay.values[scheme];
    if (color && (parseColor(color)?.alpha ?? 1) === 1) overlay.values[scheme] = toText(`rgba(${color}, 0.32)`);
  }
}

/**
 * Reads a theme from design tokens, a stylesheet's variables, our own exports or a studio link, and judges the result.
 * Each token is used or left over. Throws a `ThemeError` for a file that cannot be read.
 */
export function importTheme(files: readonly ThemeFile[], options: ImportThemeOptions = {}): ImportThemeResult {
  const { map = {}, variant = [] } = options;
  if (!Array.isArray(files) || files.length === 0)
    throw new ThemeError('Give a list of one or more files, each { name, text }.');
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(text);
  const sets = readFiles(files, note);
  if (sets.length === 0) throw new ThemeError('This has no design tokens or CSS variables.', { file: files[0].name });
  const catalog = createCatalog(sets, [variant].flat().map(String), note);

  const assigned: Assignments = new Map();
  const mapped = applyMap(map, catalog, assigned);
  const judge = createJudge(catalog, assigned);
  guess(catalog, judge, assigned, mapped, note);
  spreadRadius(catalog, assigned, mapped);
  if (!mapped.has('--color-overlay')) softenOverlay(assigned);

  const theme: LacquerTheme = { light: {}, dark: {} };
  const guessed: GuessedToken[] = [];
  for (const [variable, { item, darkItem, values }] of [...assigned].sort(([a], [b]) => a.localeCompare(b, 'en'))) {
    const { file, variable: own, modify } = tokenOf(item);
    for (const scheme of schemes) {
      const value = values[scheme];
      if (value === undefined) continue;
      theme[scheme][variable] = value;
      const doubt = own && checkValue(variable, value);
      if (doubt) note(`${file}: ${doubt} It was kept.`);
    }
    if (modify)
      note(`${file}: ${quote(item.name)} has a colour modifier, so it may differ a little from Tokens Studio's.`);
    if (!own && !mapped.has(variable) && item.name !== variable) guessed.push({ variable, token: item.name, file });
    if (darkItem) note(`In the dark scheme, ${variable} is ${quote(darkItem.name)}.`);
  }

  const derived = complete(theme, assigned, mapped);
  if (derived.length > 0) note(`Worked out from the imported colours: ${derived.join(', ')}.`);
  const absent = schemes.find((scheme) => !catalog.schemes.includes(scheme));
  if (absent) note(`The files have no ${absent} scheme, so it keeps Lacquer's colours.`);

  const used = new Set([...assigned.values()].flatMap((one) => [one.item, one.darkItem]));
  const unused = catalog.items.filter((item) => !used.has(item));
  const leftover = listLeftover(unused, catalog, note);
  const colors = unused.filter(
    (item, index) =>
      item.guessable &&
      /^(#|(rgb|hsl|hwb|ok|lab|lch|color)[\w-]*\(|\d+,? \d)/.test(leftover[index].light ?? leftover[index].dark ?? ''),
  );
  // A palette that also has a font or a radius of ours is still no theme.
  const hasColor = [...assigned.keys()].some((name) => variablesByName.get(name)?.kind === 'color');
  const isAsked = [...assigned].some(([name, { item }]) => mapped.has(name) || tokenOf(item).variable);
  return {
    theme,
    guessed,
    leftover,
    notes: [...notes],
    matched: hasColor || isAsked || (assigned.size > 0 ? colors.length === 0 : catalog.items.length === 0),
    verdicts: judgeSchemes(theme, assigned),
    variants: catalog.variants,
    suggestions: suggest(catalog, judge, assigned, colors),
  };
}
