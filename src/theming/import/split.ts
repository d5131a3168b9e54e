import { parseColor, toOklch } from '../color.js';
import { schemes, type Scheme } from '../theme.js';
import { namesPage, namesPrimary } from './roles/roles.js';
import { isKnownWord, maxNames, type NameReader } from './roles/words.js';
import {
  append,
  isSchemeName,
  keyOf,
  lazy,
  namesIn,
  schemeNamed,
  wordsOf,
  type Mode,
  type Token,
  type TokenSet,
} from './token.js';

/** Moves each token that names its mode into a set for that mode. */
function splitByMode(set: TokenSet, tokens: Token[]): TokenSet[] {
  if (!tokens.some((token) => token.mode)) return [set];
  const groups = new Map<string, Token[]>([['', []]]);
  for (const token of tokens) append(groups, token.mode ? `${token.mode.axis}\n${token.mode.name}` : '', token);
  return [...groups.values()].map((own, index): TokenSet => {
    if (index === 0) return { ...set, tokens: own };
    const mode = own[0].mode!;
    const inside = (outer: Mode): Mode => ({ ...outer, name: `${outer.name} ${mode.name}` });
    const modes = set.modes?.slice(0, 50).map(inside) ?? [mode];
    return { name: modes[0].name, syntax: set.syntax, modes, tokens: own };
  });
}

/** A name without the part that says its scheme. That is sure if it is a group, as in `color.dark.text`. */
function withoutScheme(name: string): { name: string; scheme: Scheme; isSure: boolean } | undefined {
  if (!/light|dark/i.test(name)) return undefined;
  const keys = name.split(/[./]/);
  const at = keys.findIndex(isSchemeName);
  if (at >= 0 && keys.length > 1) {
    const rest = keys.filter((_, index) => index !== at).join('.');
    return { name: rest, scheme: schemeNamed(keys[at])!, isSure: at < keys.length - 1 };
  }
  const word = /(?<=[a-z\d])[-_](light|dark)(?![a-z])|(?<=^(?:--|[$@])?)(light|dark)[-_]|(?<=[a-z])(Light|Dark)$/.exec(
    name,
  );
  return word ? { name: name.replace(word[0], ''), scheme: schemeNamed(word[0])!, isSure: false } : undefined;
}

/** Pairs `bg-light` or `bg` with `bg-dark`. Such an ending is usually a shade; it is a scheme if the page has it. */
function splitByScheme(set: TokenSet, read: NameReader, hasDark: boolean): TokenSet[] {
  const placed = set.tokens.map((token) => withoutScheme(token.name));
  if (!placed.some((one) => one?.scheme === 'dark')) return [set];
  const plain = new Set(set.tokens.map((token) => token.name));
  const [light, dark] = schemes.map((scheme) => new Set(placed.map((one) => one?.scheme === scheme && one.name)));
  const isPair = (name: string): boolean => light.has(name) && dark.has(name);
  const hasDarkPage =
    !hasDark &&
    placed.some((one, index) => {
      if (one?.scheme !== 'dark' || !(light.has(one.name) || plain.has(one.name))) return false;
      if (namesPage(one.name, read) < 90) return false;
      const { value } = set.tokens[index];
      const color = typeof value === 'string' ? parseColor(value) : undefined;
      return !color || toOklch(color).l < 0.4;
    });
  const tokens = set.tokens.map((token, index): Token => {
    const one = placed[index];
    if (!one) return token;
    const isShade = plain.has(one.name) && (light.has(one.name) || namesPrimary(one.name, read) >= 90);
    const isTwin = isPair(one.name) || (one.scheme === 'dark' && plain.has(one.name));
    const isMoved = (one.isSure && isPair(one.name)) || (hasDarkPage && isTwin && !isShade);
    return isMoved ? { ...token, name: one.name, path: token.path ?? token.name, mode: { name: one.scheme } } : token;
  });
  return splitByMode(set, tokens);
}

/** A file of dark values may repeat the scheme in each name, as `$body-bg-dark` does. */
function dropDarkEndings(set: TokenSet, others: () => Set<string>, read: NameReader): TokenSet {
  const names = set.tokens.map(({ name }) => withoutScheme(name)).map((one) => one?.scheme === 'dark' && one.name);
  if (!names.some((name) => name && others().has(keyOf(name)) && namesPage(name, read) >= 90)) return set;
  const rename = (token: Token, name: string | false): Token => (name ? { ...token, name, path: token.name } : token);
  return { ...set, tokens: set.tokens.map((token, index) => rename(token, names[index])) };
}

/** Every name in a mode may start with that mode, as in `Light/color.text`. */
function dropModeGroup(set: TokenSet): TokenSet {
  const placed = set.tokens.map(({ name }) => withoutScheme(name));
  if (placed.filter((one) => one?.isSure).length * 4 < placed.length * 3) return set;
  const rename = (token: Token, one: (typeof placed)[number]): Token =>
    one?.isSure ? { ...token, name: one.name, path: token.path ?? token.name } : token;
  return { ...set, tokens: set.tokens.map((token, index) => rename(token, placed[index])) };
}

/** Top-level groups that each hold a whole theme under the same names, as `white` and `g100` or two brands do. */
function splitByGroup(set: TokenSet, read: NameReader): TokenSet[] {
  if (set.tokens.length < 4 || set.tokens.length > maxNames * 4) return [set];
  const placed = set.tokens.map(({ name }) => /^((?:(?:themes?|brands?|modes?)[./])?([^./]+))[./](.+)/i.exec(name));
  const groups = new Map<string, RegExpExecArray[]>();
  for (const one of placed) if (one) append(groups, one[1], one);
  const themes = [...groups.values()].filter((members) => {
    if (members.length < 2 || wordsOf(members[0][2]).every(isKnownWord)) return false;
    const has = (score: typeof namesPage) => members.some((one) => score(one[3], read) >= 80);
    return has(namesPrimary) && has(namesPage);
  });
  const first = new Set(themes[0]?.map((one) => one[3]));
  const rivals = themes.filter((members) => members.filter((one) => first.has(one[3])).length * 2 >= members.length);
  if (rivals.length < 2) return [set];
  const names = new Set(rivals.map((members) => members[0][1]));
  const tokens = set.tokens.map((token, index): Token => {
    const one = placed[index];
    if (!one || !names.has(one[1])) return { ...token, mode: undefined };
    return { ...token, name: one[3], path: token.path ?? token.name, mode: { name: one[2].replace(/^\$/, '') } };
  });
  return splitByMode(set, tokens);
}

/** Finds the modes that a file keeps inside one set: on each token, in groups, or in the tokens' names. */
export function splitSets(sets: TokenSet[], read: NameReader): TokenSet[] {
  const isDark = (set: TokenSet) => set.modes?.some((mode) => schemeNamed(mode.name) === 'dark');
  const hasDark = sets.some((set) => set.declared === 'dark' || isDark(set));
  const shared = lazy(() => namesIn(sets.filter((set) => !set.modes)));
  return sets.flatMap((whole) => {
    if (whole.isAside || whole.tokens[0]?.variable) return [whole];
    const parts = splitByMode(whole, whole.tokens);
    if (parts.length > 1) return parts;
    if (isDark(whole)) return [dropDarkEndings(dropModeGroup(whole), shared, read)];
    if (whole.modes?.some((mode) => schemeNamed(mode.name))) return [dropModeGroup(whole)];
    return splitByScheme(whole, read, hasDark).flatMap((set) => splitByGroup(set, read));
  });
}
