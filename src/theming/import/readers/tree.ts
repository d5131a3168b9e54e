import { quote, ThemeError } from '../../error.js';
import { checkDepth } from '../../limits.js';
import { dig, entriesOf, isObject, type JsonObject } from '../../object.js';
import { isSchemeName, type Token } from '../token.js';

const maxNameLength = 500;

/** The keys of a JSON pointer, after its `#`. */
export function pointerPath(pointer: string): string[] {
  const keys = pointer
    .slice(pointer.indexOf('#') + 1)
    .split('/')
    .slice(1);
  return keys.map((key) =>
    key.replaceAll('%20', ' ').replaceAll('%24', '$').replaceAll('~1', '/').replaceAll('~0', '~'),
  );
}

const hasValue = (node: unknown): node is JsonObject => isObject(node) && ('value' in node || '$value' in node);

/** Older drafts and Tokens Studio write `value`, which may also be the name of a token in a group. */
export function isToken(node: JsonObject): boolean {
  if ('$value' in node || typeof node.$ref === 'string') return true;
  if (!('value' in node))
    return entriesOf(node.sets).some(([mode, one]) => isSchemeName(mode) && (hasValue(one) || dig(one, ['sets'])));
  return (
    !isObject(node.value) ||
    typeof node.type === 'string' ||
    !('value' in node.value || '$value' in node.value) ||
    'unit' in node.value
  );
}

/** Whether a value is `{ light, dark }`, or Chakra's `{ base, _dark }`. */
const isSplit = (value: unknown): boolean => isObject(value) && ('dark' in value || '_dark' in value);

/** A mode's entry may be a value, a token, or an alias's target with all of its own modes. */
function valueIn(node: unknown, mode: string): unknown {
  const inner = dig(node, ['sets', mode]);
  if (inner !== undefined) return valueIn(inner, mode);
  return hasValue(node) && !node.unit ? (node.$value ?? node.value) : node;
}

/** The values of a token that holds its own modes, in any of the places where tools put them. */
function valuesByMode(node: JsonObject, value: unknown): [mode: string, value: unknown][] {
  if (node.darkValue !== undefined) return [['dark', node.darkValue]];
  const modes = isSplit(value)
    ? value
    : (dig(node.$extensions, ['mode']) ?? dig(node.$extensions, ['modes']) ?? node.sets);
  if (modes === undefined) return [];
  return entriesOf(modes).map(([mode, one]) => [mode, valueIn(one, mode)]);
}

/** The Design Tokens plugin for Figma has the mode in a token's path, and says which part that is. */
function withPluginMode(token: Token, node: JsonObject): Token {
  const about = dig(node.extensions ?? node.$extensions, ['org.lukasoppermann.figmaDesignTokens']);
  if (!isObject(about) || typeof about.mode !== 'string') return token;
  const keys = token.name.split('.');
  if (keys.length < 3 || keys[1].toLowerCase() !== about.mode.toLowerCase()) return token;
  const name = [keys[0], ...keys.slice(2)].join('.');
  return { ...token, name, path: token.name, mode: { name: about.mode, axis: keys[0] } };
}

/** Counts the nodes that all files of an import expand to; `$extends` and `$ref` could double them at each step. */
export type Spend = (file: string) => void;

export interface Source {
  file: string;
  spend: Spend;
  /** Where `$extends` looks for its group. */
  root: unknown;
  /** Lets a format add to a token, knowing its node. */
  finish?: (token: Token, node: JsonObject) => Token;
}

/** The tokens of a group in DTCG, Style Dictionary or Tokens Studio, or of a plain object, named by their dotted paths. */
export function readTree(tree: unknown, { file, spend, root, finish = (token) => token }: Source): Token[] {
  const tokens = new Map<string, Token>();
  const extending = new Set<unknown>();

  function walk(node: unknown, name: string, inherited: string | undefined, depth: number): void {
    spend(file);
    checkDepth(depth, file);
    if (name.length > maxNameLength)
      throw new ThemeError(`has a name of over ${maxNameLength} characters.`, { file, token: name });
    if (!isObject(node)) return void (name && tokens.set(name, { name, value: node, file, type: inherited }));
    const own = node.$type ?? node.type;
    const type = typeof own === 'string' ? own : inherited;
    const leaf = name !== '' && isToken(node);
    if (leaf) {
      const value = '$value' in node ? node.$value : 'value' in node ? node.value : { $ref: node.$ref };
      const modify = dig(node.$extensions, ['studio.tokens', 'modify']);
      const token = finish(withPluginMode({ name, value, file, type, modify }, node), node);
      const modes = valuesByMode(node, value);
      if (!isSplit(value) && !(modes.length > 0 && node.sets)) tokens.set(name, token);
      const axis = `${file} ${modes.some(([mode]) => isSchemeName(mode)) ? 'scheme' : modes[0]?.[0]}`;
      for (const [mode, one] of modes)
        tokens.set(`${name}\n${mode}`, { ...token, value: one, mode: { name: mode, axis } });
    } else if (typeof node.$extends === 'string') {
      const target = node.$extends;
      const group = dig(root, target.startsWith('{') ? target.slice(1, -1).split('.') : pointerPath(target));
      if (!isObject(group))
        throw new ThemeError(`extends ${quote(target)}, which does not exist.`, { file, token: name });
      if (extending.has(group)) throw new ThemeError('is in a cycle of $extends.', { file, token: name });
      extending.add(group);
      walk(group, name, type, depth + 1);
      extending.delete(group);
    }
    for (const key of Object.keys(node)) {
      const child = node[key];
      if (leaf && !isObject(child)) continue;
      const isProperty = key.startsWith('$') ? key !== '$root' : /^(type|description)$/.test(key) && !isObject(child);
      if (isProperty || (leaf && (/^(value|original|sets)$/.test(key) || !isToken(child as JsonObject)))) continue;
      walk(child, name ? `${name}.${key}` : key, type, depth + 1);
    }
  }

  walk(tree, '', undefined, 0);
  return [...tokens.values()];
}
