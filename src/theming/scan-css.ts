import { tokenizer, TokenType } from '@csstools/css-tokenizer';
import { ThemeError } from './error.js';
import { checkDepth } from './limits.js';
import type { Scheme } from './theme.js';

/** Where a rule applies, as far as a theme cares. */
export interface Context {
  /** What its selectors and conditions say beyond the root and the scheme. Empty for the whole page. */
  scope: string;
  /** The scheme that it is limited to. */
  scheme?: Scheme;
  /** Whether it also selects the root, as `:root, .light` does. */
  onRoot?: boolean;
  /** Whether it is in Tailwind's `@theme`. */
  inTheme?: boolean;
}

export interface Declaration {
  name: string;
  value: string;
  line: number;
  context: Context;
}

export interface Stylesheet {
  declarations: Declaration[];
  /** Each name inside a `var()`. */
  reads: { name: string; line: number }[];
  /** The format version, if we wrote it. */
  version?: number;
}

const marker =
  /\.(?:theme-)?(light|dark)(?:-(?:mode|theme))?(?![\w-])|\[(?:class|data-[\w-]{1,30})[~*]?=["']?(light|dark|system)["']?\]/g;

function enter(outer: Context, whole: string): Context {
  const prelude = whole.slice(0, 2000);
  const within = (scope: string): string => `${outer.scope} ${scope}`.trim().slice(0, 200);
  if (prelude.startsWith('@')) {
    const scheme = /^@variant (light|dark)$|prefers-color-scheme ?: ?(light|dark)/i.exec(prelude);
    if (scheme) return { ...outer, scheme: (scheme[1] ?? scheme[2]).toLowerCase() as Scheme };
    if (/^@theme\b/i.test(prelude)) return { ...outer, inTheme: true };
    return /^@(layer|supports)\b/i.test(prelude) ? outer : { ...outer, scope: within(prelude) };
  }
  const selectors = prelude
    .replace(/:not\([^()]*\)/g, '')
    // The commas of `.a :is(.b, .c)` do not start a new selector.
    .replace(/(?<=[^\s,(] ?):(is|where)\([^()]*\)/g, (list) => list.replaceAll(',', ' '))
    .replace(/:(where|is|host|global)\(|\)/g, ' ')
    .split(',');
  const parts = selectors.map((selector) => ({
    schemes: [...selector.matchAll(marker)].map((match) => match[1] ?? match[2]),
    rest: selector
      .replace(marker, ' ')
      .replace(
        /:root|:host|(?<![\w.#-])(html|body)(?![\w-])|[&*]|::?(before|after|backdrop)|\[data-density=["']?default["']?\]/gi,
        '',
      )
      .trim(),
  }));
  const named = (scheme: Scheme): boolean => parts.some((part) => part.schemes.includes(scheme));
  const onRoot = parts.some((part) => !part.rest && part.schemes.length === 0);
  const isDark = named('dark') && !named('light') && !onRoot;
  const scheme = isDark ? 'dark' : named('light') && !named('dark') ? 'light' : outer.scheme;
  const scope = parts.some((part) => !part.rest) ? outer.scope : within(parts[0].rest);
  return { scope, scheme, onRoot: onRoot && !outer.scheme };
}

const closers: Partial<Record<TokenType, string>> = {
  [TokenType.Function]: ')',
  [TokenType.OpenParen]: ')',
  [TokenType.OpenSquare]: ']',
  [TokenType.OpenCurly]: '}',
};

/** Lists a stylesheet's custom properties in one pass. Unknown at-rules, such as Tailwind's, are passed over. */
export function scanCss(css: string, file: string): Stylesheet {
  const sheet: Stylesheet = { declarations: [], reads: [] };
  const blocks: { context: Context; line: number }[] = [{ context: { scope: '' }, line: 1 }];
  const brackets: { closer: string; line: number }[] = [];
  let [line, start] = [1, 1];
  let parts: string[] = [];
  let previous = '';

  const fail = (problem: string, at = line): never => {
    throw new ThemeError(`This is not valid CSS: ${problem}.`, { file, line: at });
  };
  const take = (): string => {
    const text = parts.join('').trim();
    parts = [];
    return text;
  };
  const endStatement = (): void => {
    const text = take();
    if (!text.startsWith('--')) return;
    const colon = text.indexOf(':');
    const name = text.slice(0, colon).trim();
    if (colon < 0 || name.includes(' ')) fail('a colon is missing', start);
    const value = text
      .slice(colon + 1)
      .replace(/! ?important$/i, '')
      .trim();
    if (
      / --[\w-]{1,200} ?:/.test(value) &&
      !/["'{(]/.test(value.slice(0, value.lastIndexOf(':')).replace(/\([^()]*\)/g, ''))
    ) {
      fail(`a semicolon is missing after ${name.slice(0, 100)}`, start);
    }
    sheet.declarations.push({ name, value, line: start, context: blocks.at(-1)!.context });
  };

  const stream = tokenizer(
    { css: css.replace(/\r\n?/g, '\n') },
    { onParseError: () => fail('a comment, quote or url() is not closed') },
  );
  for (let [type, text] = stream.nextToken(); type !== TokenType.EOF; [type, text] = stream.nextToken()) {
    if (type === TokenType.Comment || type === TokenType.Whitespace) {
      const version = /^\/\*! Lacquer theme, format (\d+)/.exec(text)?.[1];
      if (version) sheet.version = Math.max(sheet.version ?? 0, Number(version));
      if (parts.length > 0 && parts.at(-1) !== ' ') parts.push(' ');
    } else if (brackets.length === 0 && text === ';') {
      endStatement();
    } else if (brackets.length === 0 && text === '{' && !parts[0]?.startsWith('--')) {
      checkDepth(blocks.push({ context: enter(blocks.at(-1)!.context, take()), line }) - 1, file);
    } else if (brackets.length === 0 && text === '}' && blocks.length > 1) {
      endStatement();
      blocks.pop();
    } else {
      const closer = closers[type];
      if (closer) checkDepth(brackets.push({ closer, line }), file);
      else if (text === ')' || text === ']' || text === '}') {
        const open = brackets.pop();
        if (open?.closer !== text)
          fail(open ? `a "${open.closer}" is missing` : `"${text}" closes nothing`, open?.line);
      }
      if (previous === 'var(' && text.startsWith('--')) sheet.reads.push({ name: text, line });
      if (parts.length === 0) start = line;
      parts.push(text);
      previous = text;
    }
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) line += 1;
  }
  if (brackets.length > 0) fail(`a "${brackets.at(-1)!.closer}" is missing`, brackets.at(-1)!.line);
  if (blocks.length > 1) fail('a "}" is missing', blocks.at(-1)!.line);
  endStatement();
  return sheet;
}

/** Sees through the wiring that `themeToCss` writes: a holder becomes the variable that it holds, and the rest goes. */
export function unwire({ declarations }: Stylesheet): Declaration[] {
  return declarations.flatMap((one) => {
    const [, scheme, name] = /^--lacquer-(light|dark)(-.+)/.exec(one.name) ?? [];
    if (scheme) return { ...one, name: `-${name}`, context: { scope: one.context.scope, scheme: scheme as Scheme } };
    return one.name.startsWith('--lacquer-') || one.value.includes('var(--lacquer-') ? [] : one;
  });
}
