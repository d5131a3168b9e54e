import { checkDepth } from '../../limits.js';
import type { Token } from '../token.js';
import { splitCommas } from './statements.js';

const maxMapDepth = 4;

/** The entries of a Sass map, if that is what the value is. */
function entriesOfMap(value: string): [key: string, value: string][] | undefined {
  if (!value.startsWith('(') || !value.endsWith(')')) return undefined;
  const entries = splitCommas(value.slice(1, -1)).flatMap((entry): [string, string][] => {
    const key = /^["']?([$\w-]{1,200})["']? ?: ?/.exec(entry);
    return key ? [[key[1], entry.slice(key[0].length)]] : [];
  });
  return entries.length > 0 ? entries : undefined;
}

/** Collects a file's top-level Sass and Less variables. A map gives a token for each key: `$colors.primary`. */
export function createVariables(file: string) {
  const tokens = new Map<string, Token>();

  function define(name: string, text: string, line: number, depth: number): void {
    checkDepth(depth, file);
    const value = text.replace(/ ?!(default|global|important)\b/g, '').trim();
    if (value === 'null' || (text.includes('!default') && tokens.has(name))) return;
    const entries = depth < maxMapDepth ? entriesOfMap(value) : undefined;
    if (entries) for (const [key, one] of entries) define(`${name}.${key}`, one, line, depth + 1);
    // A variable that is built on its earlier self keeps that.
    else if (!tokens.has(name) || !value.split(/[^$@\w-]/).includes(name))
      tokens.set(name, { name, value: value.replace(/^~(["'])(.*)\1$/, '$2'), file, line });
  }

  return {
    tokens: (): Token[] => [...tokens.values()],
    read(statement: string, line: number): void {
      const variable = /^([$@][\w-]{1,200}) ?: ?/.exec(statement);
      if (variable) return define(variable[1], statement.slice(variable[0].length), line, 0);
      const configured = /^@(?:use|forward) [^(]{1,300} with ?(?=\()/.exec(statement);
      for (const [name, value] of (configured && entriesOfMap(statement.slice(configured[0].length))) ?? [])
        define(name, value, line, 0);
    },
  };
}
