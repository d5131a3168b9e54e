import { parseColor } from '../color.js';
import { quote, ThemeError } from '../error.js';
import type { ThemeFile } from '../file.js';
import { schemes, variablesByName, type LacquerTheme } from '../theme.js';
import { checkValue } from '../value.js';
import { valuesFor } from './assign.js';
import { createCatalog, tokenOf, type Catalog, type Item } from './catalog.js';
import { complete, spreadRadius } from './complete.js';
import { toText } from './convert.js';
import { guess, type Assignments } from './guess.js';
import { readFiles } from './read-files.js';

/** Options of `importTheme`. */
export interface ImportThemeOptions {
  /** The token that each variable takes, in place of any guess: `{ '--color-primary': 'Button.Primary' }`. `null` leaves a variable unset. */
  map?: Record<string, string | null>;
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

/** A token that no variable took. Its values are the file's own text: show them, and apply them only through `map`. */
export interface LeftoverToken {
  /** What to call it in `map`. */
  name: string;
  /** The file that holds it. */
  file: string;
  /** The type that the file gives it, if any. */
  type?: string;
  /** Its value in the light scheme, with aliases resolved: CSS, or JSON for a composite. */
  light?: string;
  /** Its value in the dark scheme. */
  dark?: string;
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

function describe(item: Item): LeftoverToken {
  const { file, type } = tokenOf(item);
  const leftover: LeftoverToken = { name: item.name, file, ...(type && { type }) };
  for (const scheme of schemes) {
    const side = item.sides[scheme];
    if (side) leftover[scheme] = toText(side.value) ?? JSON.stringify(side.value);
  }
  return leftover;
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
 * Reads a theme from our own exports, shadcn, tweakcn, DTCG, Figma, Tokens Studio or Material Theme Builder files.
 * Each token is used or left over. Throws a `ThemeError` for a file that cannot be read.
 */
export function importTheme(files: readonly ThemeFile[], { map = {} }: ImportThemeOptions = {}): ImportThemeResult {
  if (!Array.isArray(files) || files.length === 0)
    throw new ThemeError('Give a list of one or more files, each { name, text }.');
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(text);
  const catalog = createCatalog(readFiles(files, note), note);

  const assigned: Assignments = new Map();
  const mapped = applyMap(map, catalog, assigned);
  guess(catalog, assigned, mapped, note);
  spreadRadius(catalog, assigned, mapped);
  if (!mapped.has('--color-overlay')) softenOverlay(assigned);

  const theme: LacquerTheme = { light: {}, dark: {} };
  const guessed: GuessedToken[] = [];
  for (const [variable, { item, values }] of [...assigned].sort(([a], [b]) => a.localeCompare(b, 'en'))) {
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
  }

  const derived = complete(theme, assigned, mapped);
  if (derived.length > 0) note(`Worked out from the imported colours: ${derived.join(', ')}.`);
  const absent = schemes.find((scheme) => !catalog.schemes.includes(scheme));
  if (absent) note(`The files have no ${absent} scheme, so it keeps Lacquer's colours.`);

  const used = new Set([...assigned.values()].map((one) => one.item));
  return { theme, guessed, leftover: catalog.items.filter((item) => !used.has(item)).map(describe), notes: [...notes] };
}
