import { dig, entriesOf, isObject, type JsonObject } from '../../object.js';
import { append, type Token, type TokenSet } from '../token.js';
import { readTree, type Source } from './tree.js';

/** Tools write a list of things either as an array or as an object by id. */
const listOf = (value: unknown): JsonObject[] =>
  (Array.isArray(value) ? value : entriesOf(value).map(([, one]) => one)).filter(isObject);

const textOf = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, 500) : '';

/** The collections of Figma's REST reply or of a plugin's export, each with its variables. None for another file. */
export function figmaCollections(document: unknown): JsonObject[] {
  const root = dig(document, ['meta']) ?? document;
  const byCollection = new Map<unknown, JsonObject[]>();
  for (const one of listOf(dig(root, ['variables']))) append(byCollection, one.variableCollectionId, one);
  const listed = dig(root, ['variableCollections']) ?? dig(document, ['collections']);
  const found = listed
    ? listOf(listed).map((one): JsonObject => ({ variables: one.id && byCollection.get(one.id), ...one }))
    : Array.isArray(document)
      ? // One plugin keeps each collection under its name.
        listOf(document).flatMap((one) =>
          one.modes ? [one] : entriesOf(one).map(([name, body]): JsonObject => ({ name, modes: dig(body, ['modes']) })),
        )
      : listOf([document]).filter((one) => Array.isArray(one.variables));
  return found.filter((one) => typeof one.modes === 'object' && one.modes !== null);
}

/** An alias, by id or by collection and name, becomes one in braces. Old plugins count channels to 255. */
function readValue(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (value.type === 'VARIABLE_ALIAS') return `{${textOf(value.id)}}`;
  if (typeof value.name === 'string') return `{${[textOf(value.collection), value.name].filter(Boolean).join('.')}}`;
  const [r, g, b] = [value.r, value.g, value.b].map((one) => (typeof one === 'number' ? one : parseFloat(textOf(one))));
  return Math.max(r, g, b) > 1.01 ? { ...value, r: r / 255, g: g / 255, b: b / 255 } : value;
}

function modesOf({ modes }: JsonObject): { id: string; name: string; body?: unknown }[] {
  if (!Array.isArray(modes))
    return entriesOf(modes).map(([id, body]) => ({ id, name: textOf(body) || textOf(id), body }));
  return modes.map((mode) => {
    if (!isObject(mode)) return { id: textOf(mode), name: textOf(mode) };
    const name = textOf(mode.name);
    return { id: textOf(mode.modeId ?? mode.id) || name, name, body: mode };
  });
}

/** A set for each mode of each collection. */
export function readFigma(collections: JsonObject[], source: Source): TokenSet[] {
  const { file } = source;
  const ids = new Set(collections.flatMap((one) => listOf(one.variables).map(({ id }) => id)));
  // A library's variables are there only for the file's own to refer to.
  const hasLocal = collections.some((one) => !one.remote);
  return collections.flatMap((collection, index) => {
    const title = textOf(collection.name);
    const token = (variable: JsonObject, value: unknown): Token => ({
      name: textOf(variable.name),
      value: readValue(value),
      file,
      path: textOf(variable.id) || `${title}.${textOf(variable.name)}`,
      type: textOf(variable.resolvedType ?? variable.type).toLowerCase() || undefined,
    });
    const byMode = new Map<string, Token[]>();
    for (const variable of listOf(collection.variables).filter((one) => !one.deletedButReferenced)) {
      for (const [mode, value] of entriesOf(variable.valuesByMode ?? variable.values)) {
        const resolved = dig(variable, ['resolvedValuesByMode', mode, 'resolvedValue']);
        append(byMode, mode, token(variable, ids.has(dig(value, ['id'])) ? value : (resolved ?? value)));
      }
    }
    const modes = modesOf(collection);
    return modes.map(({ id, name, body }): TokenSet => {
      const listed = dig(body, ['variables']);
      const tokens = Array.isArray(listed)
        ? listOf(listed).map((variable) => token(variable, variable.value))
        : collection.variables || Array.isArray(collection.modes)
          ? (byMode.get(id) ?? byMode.get(name) ?? [])
          : readTree(body, { ...source, root: body }).map((one) => ({ ...one, path: `${title}.${one.name}` }));
      // Two modes with one id would each get all its tokens.
      for (const key of [id, name]) if (byMode.get(key) === tokens) byMode.delete(key);
      const set: TokenSet = { name: modes.length > 1 ? name : title, syntax: 'tokens', tokens };
      if (collection.remote && hasLocal) return { ...set, name: `${title} ${name}`, isAside: true };
      const mode = { name, axis: `${file} ${index}`, isDefault: id === collection.defaultModeId };
      return modes.length > 1 ? { ...set, modes: [mode] } : set;
    });
  });
}
