import { dig, entriesOf, isObject, type JsonObject } from '../object.js';
import { schemes } from '../theme.js';
import { baseName, isSchemeName, isVariation, schemeNamed, schemeOfFile, type Token, type TokenSet } from './token.js';
import { isToken, readTree, type Source } from './tree.js';

const schemeOfSet = (name: string): TokenSet['scheme'] => (isVariation(name) ? 'extra' : (schemeNamed(name) ?? 'both'));

/** Which schemes Tokens Studio's `$themes` switch a set on for. It says nothing unless it names a dark theme. */
export function schemesByThemes(themes: unknown): (set: string) => TokenSet['scheme'] | undefined {
  const all = Array.isArray(themes) ? themes.filter(isObject) : [];
  const dark = all.find((theme) => schemeOfSet(String(theme.name)) === 'dark');
  const peers = all.filter((theme) => theme.group === dark?.group);
  const light =
    peers.find((theme) => schemeOfSet(String(theme.name)) === 'light') ?? peers.find((theme) => theme !== dark);
  const setsOf = (theme?: JsonObject): string[] =>
    entriesOf(theme?.selectedTokenSets)
      .filter(([, state]) => state !== 'disabled')
      .map(([name]) => name);
  const [inLight, inDark] = [new Set(setsOf(light)), new Set(setsOf(dark))];
  const inOthers = new Set(peers.flatMap(setsOf));
  return (set) => {
    if (!dark) return undefined;
    if (inLight.has(set)) return inDark.has(set) ? 'both' : 'light';
    return inDark.has(set) ? 'dark' : inOthers.has(set) ? 'extra' : undefined;
  };
}

/** Material Theme Builder's export. Its seed and tonal palettes are not roles, so they are only left over. */
export function readMaterial(
  { schemes: modes, description: _description, ...rest }: JsonObject,
  source: Source,
): TokenSet[] {
  const set = (name: string, scheme: TokenSet['scheme'], tree: unknown): TokenSet => ({
    name,
    scheme,
    syntax: 'tokens',
    tokens: readTree(tree, source),
  });
  const extended = Array.isArray(rest.extendedColors) ? rest.extendedColors : [];
  return [
    ...entriesOf(modes).map(([name, roles]) => set(name, name === 'light' || name === 'dark' ? name : 'extra', roles)),
    set('', 'extra', {
      ...rest,
      extendedColors: Object.fromEntries(extended.filter(isObject).map((one) => [one.name, one.color])),
    }),
  ];
}

/** Pairs `color.light.text` with `color.dark.text`. A last `light` or `dark` is a shade, not a scheme. */
function splitByPath(set: TokenSet): TokenSet[] {
  const placed = set.tokens.map((token) => {
    const path = token.name.split(/[./]/);
    const at = path.slice(0, -1).findIndex((key) => /^(light|dark)$/i.test(key));
    return {
      token,
      scheme: at < 0 ? undefined : schemeNamed(path[at]),
      name: path.filter((_, index) => index !== at).join('.'),
    };
  });
  const [light, dark] = schemes.map(
    (scheme) => new Set(placed.filter((one) => one.scheme === scheme).map((one) => one.name)),
  );
  const paired = placed.filter((one) => one.scheme && light.has(one.name) && dark.has(one.name));
  if (paired.length === 0) return [set];
  const moved = new Set(paired.map((one) => one.token));
  return [
    { ...set, tokens: set.tokens.filter((token) => !moved.has(token)) },
    ...schemes.map((scheme) => ({
      ...set,
      scheme,
      tokens: paired
        .filter((one) => one.scheme === scheme)
        .map(({ token, name }) => ({ ...token, name, path: token.name })),
    })),
  ];
}

/** Whether some alias leaves out the name of a top-level group, as aliases between Tokens Studio's sets do. */
function skipsTopLevel(tokens: Token[]): boolean {
  const whole = new Set(tokens.map((token) => token.name));
  const inner = new Set(tokens.map((token) => token.name.slice(token.name.indexOf('.') + 1)));
  return tokens.some(
    ({ value }) =>
      typeof value === 'string' &&
      [...value.matchAll(/\{([^{}]+)\}/g)].some(([, name]) => !whole.has(name) && inner.has(name)),
  );
}

/** A file of DTCG, Figma or Tokens Studio tokens: one set, or a set for each top-level group. */
export function readTokenFile(document: JsonObject, source: Source, known?: TokenSet['scheme']): TokenSet[] {
  const { file } = source;
  const set = (name: string, scheme: TokenSet['scheme'], tree: unknown): TokenSet => ({
    name,
    scheme,
    syntax: 'tokens',
    tokens: readTree(tree, { ...source, root: tree }),
  });
  const mode = dig(document, ['$extensions', 'com.figma.modeName']);
  const name = typeof mode === 'string' ? mode : baseName(file);
  const scheme = known ?? schemeNamed(name) ?? schemeOfFile(file) ?? 'both';
  const whole = set(name, !known && scheme !== 'both' && isVariation(name) ? 'extra' : scheme, document);

  const groups = entriesOf(document)
    .filter(([key, node]) => !key.startsWith('$') && isObject(node) && !isToken(node))
    .map(([key]) => key);
  const modes = groups.filter(isSchemeName);
  const isStudio = '$themes' in document || '$metadata' in document;
  if (!isStudio && scheme !== 'both' && modes.length < 2) return [whole];
  const allAreSets = isStudio || skipsTopLevel(whole.tokens);
  if (!allAreSets && modes.length === 0) return splitByPath(whole);

  const isSet = new Set(
    allAreSets ? groups : groups.filter((key) => isSchemeName(key) || /^(global|core)$/i.test(key)),
  );
  const order = dig(document, ['$metadata', 'tokenSetOrder']);
  const names = new Set([...(Array.isArray(order) ? order.filter((key) => isSet.has(key)) : []), ...isSet]);
  const byThemes = schemesByThemes(document.$themes);
  const rest = Object.fromEntries(entriesOf(document).filter(([key]) => !isSet.has(key)));
  return [
    set(name, 'both', rest),
    ...[...names].map((key) => set(key, byThemes(key) ?? schemeOfSet(key), document[key])),
  ];
}
