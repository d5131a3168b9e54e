import { dtcgToCss } from '../dtcg-value.js';
import { quote } from '../error.js';
import { dig, isObject } from '../object.js';
import { maxValueLength } from '../safety.js';
import type { Scheme } from '../theme.js';
import { calculate } from './arithmetic.js';
import { fillCss } from './css-value.js';
import { pointerPath } from './readers/tree.js';
import { expandRgba, modifyColor } from './studio-color.js';
import type { Entry } from './token.js';

/** A token's value with its aliases filled in, or else why it has none, as the rest of a sentence about it. */
export interface Resolved {
  value?: unknown;
  fault?: string;
  size: number;
}

/** The token that an alias in another token names. */
export type Find = (name: string, from: Entry) => Entry | undefined;

/** Aliases that each use another twice would double a value at every step. */
const maxExpansion = 10_000;

/** Names the end of a cycle, which runs from `first` to `last` and back. */
function cycle(first: Entry, last: Entry, askedBy: Map<Entry, Entry>): string {
  const names: string[] = [];
  for (let one = last; one !== first; one = askedBy.get(one)!) {
    names.unshift(names.length < 5 ? quote(one.name) : '…');
    if (names.length > 5) break;
  }
  return `is in an alias cycle: ${[quote(first.name), ...names, quote(first.name)].join(' → ')}`;
}

/** Gives a function that resolves a token when it is asked for, once, and without recursion from token to token. */
export function createResolver(find: Find, scheme: Scheme): (token: Entry) => Resolved {
  const done = new Map<Entry, Resolved>();

  /** The value with its aliases filled in, and the tokens that must be resolved before that can be right. */
  function expand(token: Entry) {
    const waiting: Entry[] = [];
    let size = 0;
    let fault: string | undefined;
    const valueOf = (target: Entry): unknown => {
      const known = done.get(target);
      if (!known) return void waiting.push(target);
      size += known.size;
      fault ??= size > maxExpansion ? 'has aliases that add up to a value that is too long' : known.fault;
      return fault ? undefined : known.value;
    };
    const alias = (name: string, isNeeded = true): unknown => {
      // Style Dictionary 3 ends an alias with `.value`.
      const target = find(name, token) ?? (isNeeded ? find(name.replace(/\.\$?value$/, ''), token) : undefined);
      if (target) return valueOf(target) ?? '';
      if (isNeeded) fault ??= `refers to ${quote(name)}, which none of the files defines`;
      return undefined;
    };
    const pointer = (reference: string): unknown => {
      const path = pointerPath(reference);
      const end = path.includes('$value') ? path.indexOf('$value') : path.length;
      const value = dig(alias(path.slice(0, end).join('.')), path.slice(end + 1));
      if (value === undefined && waiting.length === 0) fault ??= `refers to ${quote(reference)}, which does not exist`;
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
      if (token.set.syntax === 'css' || /^(var|light-dark)\(/.test(value))
        return fillCss(value, scheme, (name, isNeeded = false) => dtcgToCss(alias(name, isNeeded)));
      const whole = /^\{([^{}]+)\}$/.exec(value.trim());
      if (whole) return alias(whole[1].trim());
      // Tokens Studio's oldest files write an alias as `$colors.blue`.
      const old = /^\$[\w.-]+$/.test(value) ? alias(value.slice(1), false) : undefined;
      if (old !== undefined) return old;
      const text = value.replace(/\{([^{}"':]+)\}/g, (_, name) => expandRgba(dtcgToCss(alias(name.trim())) ?? ''));
      const isText = /^string|text$/.test(token.type ?? '') || text.startsWith('#');
      return isText ? text : (calculate(text) ?? text);
    };
    const value = token.modify ? modifyColor(fill(token.value), fill(token.modify)) : fill(token.value);
    return { value, fault, waiting };
  }

  return (token) => {
    const { value: written, modify } = token;
    if (!modify && typeof written === 'string' && /^#?\w{0,40}$/.test(written)) return { value: written, size: 8 };
    if (done.has(token)) return done.get(token)!;
    // The stack is never shortened: `pop` is slow on a very long array.
    const stack = [token];
    const open = new Set<Entry>();
    const askedBy = new Map<Entry, Entry>();
    for (let height = 1; height > 0;) {
      const top = stack[height - 1];
      if (done.has(top)) {
        height--;
        continue;
      }
      const { value, fault: own, waiting } = expand(top);
      open.add(top);
      const again = waiting.find((next) => open.has(next));
      const fault = own ?? (again && cycle(again, top, askedBy));
      if (!fault && waiting.length > 0) {
        for (const next of waiting) {
          stack[height++] = next;
          askedBy.set(next, top);
        }
        continue;
      }
      const size = typeof value === 'string' ? value.length : (JSON.stringify(value)?.length ?? 0);
      done.set(top, fault ? { fault, size: 0 } : { value, size });
    }
    return done.get(token)!;
  };
}
