import { quote, ThemeError } from '../error.js';
import { checkDepth } from '../limits.js';
import { dig, entriesOf, isObject, type JsonObject } from '../object.js';
import { baseName, isSchemeName, schemeNamed, segmentsOf, type TokenSet } from './token.js';
import { pointerPath, readTree, type Source } from './tree.js';

export const isResolver = (document: unknown): document is JsonObject =>
  Array.isArray(dig(document, ['resolutionOrder']));

/** The files that a resolver names, as it writes them. */
export function sourcesOf(node: unknown): string[] {
  if (isObject(node) && typeof node.$ref === 'string')
    return node.$ref.startsWith('#') ? [] : [node.$ref.split('#')[0]];
  return typeof node === 'object' && node !== null ? Object.values(node).flatMap(sourcesOf) : [];
}

/** The file whose path ends most like the reference: dropped files come without their folders. */
function findFile(reference: string, names: Iterable<string>): string | undefined {
  const wanted = segmentsOf(reference.replaceAll('%20', ' ')).reverse();
  let best = { name: undefined as string | undefined, score: 0 };
  for (const name of names) {
    const own = segmentsOf(name).reverse();
    const differs = wanted.findIndex((segment, index) => segment !== own[index]);
    const score = differs < 0 ? wanted.length : differs;
    if (score > best.score) best = { name, score };
  }
  return best.name;
}

/** A DTCG resolver. Of a modifier that is not about light and dark, the default context is used. */
export function readResolver(
  resolver: JsonObject,
  source: Source,
  documents: Map<string, unknown>,
  used: Set<string>,
): TokenSet[] {
  const { file } = source;
  const sets: TokenSet[] = [];

  function follow(reference: string): { node: unknown; from: string } {
    const path = reference.split('#')[0];
    const from = path ? findFile(path, documents.keys()) : file;
    if (from === undefined) throw new ThemeError(`This resolver needs ${quote(path)}. Give that file too.`, { file });
    used.add(from);
    const node = dig(documents.get(from), reference.includes('#') ? pointerPath(reference) : []);
    if (node === undefined)
      throw new ThemeError(`This resolver refers to ${quote(reference)}, which does not exist.`, { file });
    return { node, from };
  }

  function addModifier(modifier: JsonObject, depth: number): void {
    const names = entriesOf(modifier.contexts).map(([name]) => name);
    const pick = (scheme: string) =>
      names.find((name) => isSchemeName(name) && schemeNamed(name) === scheme) ??
      names.find((name) => schemeNamed(name) === scheme);
    const dark = pick('dark');
    const fallback =
      names.find((name) => name === modifier.default && name !== dark) ?? names.find((name) => name !== dark);
    const light = pick('light') ?? fallback;
    for (const [name, sources] of entriesOf(modifier.contexts)) {
      const scheme = name === dark ? 'dark' : name !== light ? 'extra' : dark ? 'light' : 'both';
      sets.push({ name, scheme, syntax: 'tokens', tokens: [] });
      add(sources, scheme, file, depth + 1, name);
    }
  }

  function add(node: unknown, scheme: TokenSet['scheme'], from: string, depth: number, context?: string): void {
    source.spend(file);
    checkDepth(depth, file);
    if (Array.isArray(node)) for (const item of node) add(item, scheme, from, depth + 1, context);
    else if (!isObject(node))
      throw new ThemeError(`This resolver has ${quote(JSON.stringify(node))} where a source should be.`, { file });
    else if (typeof node.$ref === 'string') {
      const target = follow(node.$ref);
      add(target.node, scheme, target.from, depth + 1, context);
    } else if (from === file && Array.isArray(node.sources)) add(node.sources, scheme, from, depth + 1, context);
    else if (from === file && isObject(node.contexts)) addModifier(node, depth);
    else
      sets.push({
        name: context ?? baseName(from),
        scheme,
        syntax: 'tokens',
        tokens: readTree(node, { ...source, file: from, root: node }),
      });
  }

  add(resolver.resolutionOrder, 'both', file, 0);
  return sets;
}
