import { quote, ThemeError } from '../../error.js';
import { checkDepth } from '../../limits.js';
import { dig, entriesOf, isObject, type JsonObject } from '../../object.js';
import { baseName, segmentsOf, type Mode, type TokenSet } from '../token.js';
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

/** A DTCG resolver. Each modifier is an axis, and its contexts are the modes. */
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
    const axis = `${file} ${sets.length}`;
    for (const [name, sources] of entriesOf(modifier.contexts)) {
      const mode = { name, axis, isDefault: name === modifier.default };
      sets.push({ name, modes: [mode], syntax: 'tokens', tokens: [] });
      add(sources, file, depth + 1, mode);
    }
  }

  function add(node: unknown, from: string, depth: number, mode?: Mode): void {
    source.spend(file);
    checkDepth(depth, file);
    if (Array.isArray(node)) for (const item of node) add(item, from, depth + 1, mode);
    else if (!isObject(node))
      throw new ThemeError(`This resolver has ${quote(JSON.stringify(node))} where a source should be.`, { file });
    else if (typeof node.$ref === 'string') {
      const target = follow(node.$ref);
      add(target.node, target.from, depth + 1, mode);
    } else if (from === file && Array.isArray(node.sources)) add(node.sources, from, depth + 1, mode);
    else if (from === file && isObject(node.contexts)) addModifier(node, depth);
    else
      sets.push({
        name: mode?.name ?? baseName(from),
        modes: mode && [mode],
        syntax: 'tokens',
        tokens: readTree(node, { ...source, file: from, root: node }),
      });
  }

  add(resolver.resolutionOrder, file, 0);
  return sets;
}
