import type { Scheme } from '../theme.js';

/** A token as its file has it. */
export interface Token {
  name: string;
  value: unknown;
  file: string;
  line?: number;
  /** Its path in the file, where that differs from its name. */
  path?: string;
  type?: string;
  /** Tokens Studio's change to a colour. */
  modify?: unknown;
  /** In a file that we wrote: the variable that it stands for. */
  variable?: string;
  /** The text to use in place of the resolved value. */
  css?: string;
}

/** Tokens that apply together: a file, a mode, a rule. */
export interface TokenSet {
  name: string;
  /** `extra` is a set that belongs to neither scheme, such as a high-contrast mode. Its tokens are only left over. */
  scheme: Scheme | 'both' | 'extra';
  /** `css` values refer to each other with `var()`, `tokens` with braces. */
  syntax: 'css' | 'tokens';
  tokens: Token[];
}

/** The lower-case words of a name in any style: `onPrimary`, `on-primary`, `On Primary`. */
export const wordsOf = (name: string): string[] =>
  name
    .replace(/([a-z])(?=[A-Z\d])/g, '$1 ')
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

/** The scheme that a mode, set or file is named for. */
export function schemeNamed(name: string): Scheme | undefined {
  const words = wordsOf(name);
  const [light, dark] = [/^(light(mode|theme)?|day)$/, /^(dark(mode|theme)?|night)$/].map((pattern) =>
    words.some((word) => pattern.test(word)),
  );
  return light === dark ? undefined : light ? 'light' : 'dark';
}

/** Whether a name says a scheme and nothing else, as `Dark mode` does and `dark-blue` does not. */
export const isSchemeName = (name: string): boolean =>
  schemeNamed(name) !== undefined &&
  wordsOf(name).filter((word) => !/^(modes?|themes?|schemes?|colou?rs?|semantic|tokens)$/.test(word)).length === 1;

/** A variation on a scheme, which must not replace the scheme itself. */
export const isVariation = (name: string): boolean =>
  wordsOf(name).some((word) => /^(contrast|hc|dimmed|colorblind)$/.test(word));

export const segmentsOf = (path: string): string[] => path.split(/[\\/]/);

export const baseName = (path: string): string =>
  segmentsOf(path)
    .at(-1)!
    .replace(/(\.tokens)?\.\w+$/i, '');

export function schemeOfFile(path: string): Scheme | undefined {
  const folder = segmentsOf(path).at(-2) ?? '';
  return schemeNamed(baseName(path)) ?? (isSchemeName(folder) ? schemeNamed(folder) : undefined);
}
