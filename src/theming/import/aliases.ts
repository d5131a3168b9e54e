import { dtcgToCss } from '../dtcg-value.js';
import { quote, ThemeError } from '../error.js';
import { dig, isObject } from '../object.js';
import { listReads, mapReads, printRead } from '../reads.js';
import { maxValueLength } from '../safety.js';
import { variablesByName } from '../theme.js';
import { calculate } from './arithmetic.js';
import { expandRgba, modifyColor } from './studio-color.js';
import type { Token, TokenSet } from './token.js';
import { pointerPath } from './tree.js';

/** A token with the set that it came from. */
export interface Entry extends Token {
  set: TokenSet;
}

/** Aliases that each use another twice would double a value at every step. */
const maxExpansion = 10_000;

/** Gives a function that resolves a token's aliases, once each, and without recursion from token to token. */
export function createResolver(find: (name: string, from: Entry) => Entry | undefined): (token: Entry) => unknown {
  const done = new Map<Entry, { value: unknown; size: number }>();

  /** The value with its aliases filled in, and the tokens that must be resolved before that can be right. */
  function expand(token: Entry) {
    const waiting: Entry[] = [];
    let size = 0;
    const valueOf = (target: Entry): unknown => {
      const known = done.get(target);
      if (!known) waiting.push(target);
      size += known?.size ?? 0;
      if (size > maxExpansion)
        throw new ThemeError('has aliases that add up to a value that is too long.', { ...token, token: token.name });
      return known?.value;
    };
    const alias = (name: string): unknown => {
      const target = find(name.trim(), token);
      if (!target)
        throw new ThemeError(`refers to ${quote(name)}, which none of the files defines.`, {
          ...token,
          token: token.name,
        });
      return valueOf(target);
    };
    const fillCss = (text: string): string =>
      mapReads(text, (read) => {
        const target = find(read.name, token);
        return target
          ? (dtcgToCss(valueOf(target)) ?? '')
          : (!variablesByName.has(read.name) && read.fallback) || printRead(read);
      });
    const pointer = (reference: string): unknown => {
      const path = pointerPath(reference);
      const end = path.includes('$value') ? path.indexOf('$value') : path.length;
      const value = dig(alias(path.slice(0, end).join('.')), path.slice(end + 1));
      if (value === undefined && waiting.length === 0)
        throw new ThemeError(`refers to ${quote(reference)}, which does not exist.`, { ...token, token: token.name });
      return value;
    };
    const fill = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(fill);
      if (isObject(value)) {
        return typeof value.$ref === 'string'
          ? pointer(value.$ref)
          : Object.fromEntries(Object.entries(value).map(([key, one]) => [key, fill(one)]));
      }
      if (typeof value !== 'string' || value.length > maxValueLength) return value;
      if (token.set.syntax === 'css') return value.includes('var(') ? fillCss(value) : value;
      const whole = /^\{([^{}]+)\}$/.exec(value.trim());
      if (whole) return alias(whole[1]);
      // Tokens Studio's oldest files write an alias as `$colors.blue`.
      const old = /^\$[\w.-]+$/.test(value) && find(value.slice(1), token);
      if (old) return valueOf(old);
      const text = value.replace(/\{([^{}"':]+)\}/g, (_, name) => expandRgba(dtcgToCss(alias(name)) ?? ''));
      return /^string|text$/.test(token.type ?? '') ? text : (calculate(text) ?? text);
    };
    const value = token.modify ? modifyColor(fill(token.value), fill(token.modify)) : fill(token.value);
    return { value, waiting };
  }

  return (token) => {
    const stack = [token];
    const open = new Set<Entry>();
    while (stack.length > 0) {
      const top = stack.at(-1)!;
      if (done.has(top)) {
        stack.pop();
        continue;
      }
      const { value, waiting } = expand(top);
      open.add(top);
      for (const next of waiting) {
        if (open.has(next)) throw cycle(next, [...open]);
        stack.push(next);
      }
      if (waiting.length > 0) continue;
      open.delete(top);
      done.set(top, { value, size: JSON.stringify(value)?.length ?? 0 });
    }
    return done.get(token)!.value;
  };
}

function cycle(token: Entry, open: Entry[]): ThemeError {
  const names = open.slice(open.indexOf(token)).map((one) => quote(one.name));
  const shown = names.length > 6 ? [...names.slice(0, 5), '…'] : names;
  return new ThemeError(`is in an alias cycle: ${[...shown, names[0]].join(' → ')}.`, { ...token, token: token.name });
}

/** A variable that resolved CSS still reads, and that is neither in the files nor Lacquer's. */
export const missingRead = (text: string): string | undefined =>
  text.length > maxValueLength ? undefined : listReads(text).find((read) => !variablesByName.has(read.name))?.name;
