import type { Scheme } from '../theme.js';

/** A token as its file has it. */
export interface Token {
  name: string;
  value: unknown;
  file: string;
  line?: number;
  /** What else an alias may call it: its path in the file, or its id. */
  path?: string;
  type?: string;
  /** Tokens Studio's change to a colour. */
  modify?: unknown;
  /** In a file that we wrote: the variable that it stands for. */
  variable?: string;
  /** The text to use in place of the resolved value. */
  css?: string;
  /** The mode that this value is for, where a file gives modes token by token. */
  mode?: Mode;
}

/** One of several alternatives: a Figma mode, a resolver's context, a theme's selector. */
export interface Mode {
  name: string;
  /** Modes of one axis are rivals, as a collection's are. Without one, a mode rivals those with the same tokens. */
  axis?: string;
  isDefault?: boolean;
}

/** Tokens that apply together: a file, a mode, a rule. */
export interface TokenSet {
  name: string;
  /** `css` values refer to each other with `var()`, `$name` or `@name`, and `tokens` with braces. */
  syntax: 'css' | 'tokens';
  tokens: Token[];
  /** The modes that switch it on. Without any, it always applies. */
  modes?: Mode[];
  /** It is no part of a theme, as a component's rule is not. Its tokens are only left over. */
  isAside?: boolean;
  /** The scheme that it declares, as with `color-scheme`. */
  declared?: Scheme;
  /** The scheme that a set without a mode is named for, as in `:root, .dark`. */
  named?: Scheme;
  /** It is on the page's root, so that other modes inherit from it. */
  onRoot?: boolean;
}

/** A token with the set that it came from. */
export interface Entry extends Token {
  set: TokenSet;
}

export type Note = (text: string) => void;

/** Figma writes `color/primary` for `color.primary`, and a group stands for its `$root`. */
export const keyOf = (name: string): string =>
  name.includes('/') || name.endsWith('$root') ? name.replaceAll('/', '.').replace(/\.\$root$/, '') : name;

/** The keys of all the tokens in some sets. */
export function namesIn(sets: { tokens: Token[] }[]): Set<string> {
  const names = new Set<string>();
  for (const set of sets) for (const { name } of set.tokens) names.add(keyOf(name));
  return names;
}

/** Puts off work that a large file makes slow and that most files never need. */
export function lazy<Value>(work: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= work());
}

/** Adds to the list that a map holds under a key. */
export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The lower-case words of a name in any style: `onPrimary`, `on-primary`, `On Primary`. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z])(?=[A-Z\d])/g, '$1 ')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

const lightWord = /^(light(mode|theme)?|day)$/;
const darkWord = /^(dark(mode|theme)?|night)$/;
const filler = /^(modes?|themes?|schemes?|colou?rs?|semantic|tokens|default)$/;

/** What a mode's name says beyond its scheme: `tide` for `Tide Light`, and nothing for `Dark mode`. */
export const brandOf = (name: string): string =>
  wordsOf(name)
    .filter((word) => !filler.test(word) && !lightWord.test(word) && !darkWord.test(word))
    .join(' ');

/** Finds a word as `wordsOf` would, without splitting the name. */
function inName(...words: string[]): RegExp {
  const lower = words.join('|');
  const title = words.map((word) => word[0].toUpperCase() + word.slice(1)).join('|');
  const mixed = `(?:(?<![A-Za-z\\d])(?:${lower})|(?<![A-Z\\d])(?:${title}))(?:mode|theme)?(?![a-z])`;
  return new RegExp(`${mixed}|(?<![A-Z\\d])(?:${lower.toUpperCase()})(?:MODE|THEME)?(?![A-Za-z])`);
}

const [lightInName, darkInName] = [inName('light', 'day'), inName('dark', 'night')];

/** The scheme that a mode, set or file is named for. */
export function schemeNamed(name: string): Scheme | undefined {
  const [light, dark] = [lightInName.test(name), darkInName.test(name)];
  return light === dark ? undefined : light ? 'light' : 'dark';
}

/** Whether a name says a scheme and nothing else, as `Dark mode` does and `dark-blue` does not. */
export const isSchemeName = (name: string): boolean => schemeNamed(name) !== undefined && brandOf(name) === '';

/** A variation on a scheme, which must not replace the scheme itself. */
export const isVariation = (name: string): boolean =>
  wordsOf(name).some((word) => /^(contrast|hc|dimmed|colou?rblind|\w+anopia|wireframe|print)$/.test(word));

export const segmentsOf = (path: string): string[] => path.split(/[\\/]/);

export const baseName = (path: string): string =>
  segmentsOf(path)
    .at(-1)!
    .replace(/(\.tokens)?\.\w+$/i, '');
