import { dig, entriesOf, isObject, type JsonObject } from '../../object.js';
import { append, baseName, isSchemeName, lazy, schemeNamed, type Mode, type Token, type TokenSet } from '../token.js';
import { isToken, readTree, type Source } from './tree.js';

/** The modes that Tokens Studio's `$themes` switch each set on for. */
export function modesByThemes(themes: unknown): Map<string, Mode[]> {
  const uses = (Array.isArray(themes) ? themes : []).filter(isObject).flatMap(({ name, group, selectedTokenSets }) => {
    if (typeof name !== 'string') return [];
    const mode: Mode = { name: name.slice(0, 200), axis: typeof group === 'string' ? group : '' };
    return entriesOf(selectedTokenSets).map(([set, state]) => ({ set, state, mode }));
  });
  const owners = new Map(uses.filter(({ state }) => state === 'enabled').map(({ set, mode }) => [set, mode.axis]));
  const modes = new Map<string, Mode[]>();
  for (const { set, state, mode } of uses) {
    // A theme may borrow a set of another group as its source; that group's choice decides.
    if (state === 'enabled' || (state === 'source' && (owners.get(set) ?? mode.axis) === mode.axis))
      append(modes, set, mode);
  }
  return modes;
}

/** Whether some alias leaves out the name of a top-level group, as aliases between Tokens Studio's sets do. */
function skipsTopLevel(tokens: Token[]): boolean {
  const whole = lazy(() => new Set(tokens.map((token) => token.path ?? token.name)));
  const inner = new Set<string>();
  for (const { name } of tokens) if (name.includes('.')) inner.add(name.slice(name.indexOf('.') + 1));
  return tokens.some(
    ({ value }) =>
      typeof value === 'string' &&
      value.includes('{') &&
      [...value.matchAll(/\{([^{}]+)\}/g)].some(([, name]) => inner.has(name) && !whole().has(name)),
  );
}

/** Whether a top-level group is a theme by its name: `dark`, `darkTheme`, `webDarkTheme`. */
const isThemeName = (key: string): boolean => isSchemeName(key) || (/theme|mode/i.test(key) && !!schemeNamed(key));

/** A file of DTCG, Style Dictionary or Tokens Studio tokens, or a theme object: one set, or one for each top-level group. */
export function readTokenFile(document: JsonObject, source: Source, known?: Mode[]): TokenSet[] {
  const set = (name: string, tree: unknown, modes?: Mode[]): TokenSet => ({
    name,
    modes,
    syntax: 'tokens',
    tokens: readTree(tree, { ...source, root: tree }),
  });
  const mode = dig(document, ['$extensions', 'com.figma.modeName']);
  if (typeof mode === 'string') return [set(mode, document, [{ name: mode.slice(0, 200) }])];
  const name = baseName(source.file);
  if (known) return [set(name, document, known)];

  const keys = Object.keys(document);
  const groups = keys.filter((key) => !key.startsWith('$') && isObject(document[key]) && !isToken(document[key]));
  const themes = groups.filter(isThemeName);
  const isStudio = '$themes' in document || '$metadata' in document;
  const whole = isStudio ? undefined : set(name, document);
  if (whole && schemeNamed(name) && themes.length < 2) return [whole];
  const allAreSets = !whole || (groups.length > 0 && skipsTopLevel(whole.tokens));
  if (!allAreSets && themes.length === 0) return [whole];

  const isSet = new Set(allAreSets ? groups : [...groups.filter((key) => /^(global|core)$/i.test(key)), ...themes]);
  const order = dig(document, ['$metadata', 'tokenSetOrder']);
  const names = new Set([...(Array.isArray(order) ? order.filter((key) => isSet.has(key)) : []), ...isSet]);
  const byThemes = modesByThemes(document.$themes);
  const folderOf = (key: string): string => key.slice(0, Math.max(0, key.lastIndexOf('/')));
  const brands = new Set(groups.filter(schemeNamed).map(folderOf));
  const modesOf = (key: string): Mode[] | undefined => {
    const label = schemeNamed(key) ? key : brands.has(folderOf(key)) && folderOf(key);
    return byThemes.get(key) ?? (label ? [{ name: label.slice(0, 200) }] : undefined);
  };
  const rest = Object.fromEntries(keys.filter((key) => !isSet.has(key)).map((key) => [key, document[key]]));
  return [set(name, rest), ...[...names].map((key) => set(key, document[key], modesOf(key)))];
}
