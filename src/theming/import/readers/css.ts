import { ThemeError } from '../../error.js';
import type { Scheme } from '../../theme.js';
import { baseName, lazy, namesIn, schemeNamed, type Token, type TokenSet } from '../token.js';
import { enter, type Place } from './place.js';
import { createVariables } from './preprocessor.js';
import { readStatements } from './statements.js';

interface Block {
  place: Place;
  tokens: Token[];
  declared?: Scheme;
}

/** `--color-primary: var(--primary)` in `@theme` names a utility; the value is elsewhere. */
function isWiring({ name, value }: Token): boolean {
  const read = /^(?:\w+\()?var\((--[\w-]+)\)\)?$/.exec(String(value))?.[1];
  return name.endsWith('*') || read === name || `--color${read?.slice(1)}` === name;
}

function readProperty(text: string, file: string, line: number): Token {
  const fail = (problem: string) => new ThemeError(`This is not valid CSS: ${problem}.`, { file, line });
  const colon = text.indexOf(':');
  const name = text.slice(0, colon).trim();
  if (colon < 0 || (name.includes(' ') && !name.includes('{'))) throw fail('a colon is missing');
  const value = text
    .slice(colon + 1)
    .replace(/! ?important$/i, '')
    .trim();
  const next = value.search(/ --[\w-]{1,200} ?:/);
  if (next >= 0 && !/["'{(]/.test(value.slice(0, next).replace(/\([^()]*\)/g, '')))
    throw fail(`a semicolon is missing after ${name.slice(0, 100)}`);
  return { name, value, file, line };
}

function readBlocks(text: string, file: string): Block[] {
  const root: Block = { place: { labels: [], axis: '', scope: '', onRoot: true }, tokens: [] };
  const blocks = new Set([root]);
  const variables = createVariables(file);
  // Most blocks set no variable, so a place is worked out only when one does.
  type Lazy = { prelude: string; outer?: Lazy; block?: Block };
  const blockOf = (one: Lazy): Block =>
    (one.block ??= { place: enter(one.prelude, blockOf(one.outer!).place), tokens: [] });

  readStatements<Lazy>(
    text,
    file,
    { prelude: '', block: root },
    {
      block: (prelude, outer) => ({ prelude, outer }),
      statement(statement, line, context) {
        if (!context.outer && /^[$@]/.test(statement)) return variables.read(statement, line);
        if (!/^(--|(color-scheme|name|default|prefersdark) ?:)/.test(statement)) return;
        const block = blockOf(context);
        blocks.add(block);
        if (statement.startsWith('--')) return void block.tokens.push(readProperty(statement, file, line));
        const [key, value] = statement.split(':', 2).map((part) => part.replace(/["']/g, '').trim());
        const { plugin } = block.place;
        if (key === 'color-scheme') block.declared = schemeNamed(value);
        else if (plugin && key === 'name') plugin.name = value.slice(0, 200);
        else if (plugin && value === 'true') plugin.isDefault = true;
      },
    },
  );
  root.tokens = [...variables.tokens(), ...root.tokens];
  // Tailwind puts `@theme` in a layer, beneath the file's own rules.
  const all = [...blocks];
  return [
    ...all
      .filter((one) => one.place.inTheme)
      .map((one) => ({ ...one, tokens: one.tokens.filter((t) => !isWiring(t)) })),
    ...all.filter((one) => !one.place.inTheme),
  ];
}

/** The variables of any stylesheet, with a set for the root, each theme's selector, and each other rule. */
export function readCss(text: string, file: string): TokenSet[] {
  // The indented syntax ends a statement with its line.
  const blocks = readBlocks(/\.sass$/i.test(file) ? text.replace(/(?<![,(])$/gm, ';') : text, file);
  // A file with nothing on the root is a theme for its first selector.
  const filled = blocks.filter((one) => one.tokens.length > 0);
  const home = filled.some((one) => !one.place.scope) ? '' : filled[0]?.place.scope;
  const isHome = ({ scope }: Place): boolean => scope === home || scope === '';
  const homeNames = lazy(() => namesIn(filled.filter((one) => isHome(one.place))));

  /** One class or attribute is a theme too, whatever its name, if it sets much of what the root does. */
  function isTheme({ place, tokens, declared }: Block): boolean {
    if (!/^(\.[\w-]+|\[[^\]]+\])$/.test(place.scope)) return false;
    const shared = tokens.filter(({ name }) => homeNames().has(name)).length;
    return (
      shared >= 2 && (shared >= homeNames().size / 2 || (declared !== undefined && shared >= homeNames().size / 5))
    );
  }

  const fileName = baseName(file);
  const sets = new Map<string, TokenSet>();
  for (const block of blocks) {
    const { labels, axis, scope, onRoot, plugin } = block.place;
    const own = isHome(block.place) ? [] : [scope.replace(/^\.|^\[.*=|["'\]]/g, '')];
    const label = plugin?.name ?? [...labels, ...own].join(' ');
    const set: TokenSet = { name: fileName, syntax: 'css', tokens: [] };
    if (own.length > 0 && !isTheme(block)) Object.assign(set, { name: [scope, ...labels].join(' '), isAside: true });
    else if (label && (plugin?.name || own.length > 0 || !onRoot))
      Object.assign(set, { name: label, modes: [{ name: label, axis, isDefault: plugin?.isDefault }] });
    else Object.assign(set, { onRoot: true, named: schemeNamed(label) });

    const key = `${set.isAside} ${set.onRoot} ${axis} ${set.name}`;
    const whole = sets.get(key) ?? sets.set(key, set).get(key)!;
    whole.declared = block.declared ?? whole.declared;
    whole.named ??= set.named;
    for (const token of block.tokens) whole.tokens.push(token);
  }
  return [...sets.values()].filter((set) => set.tokens.length > 0 || (set.declared && !set.isAside));
}
