import { dig, entriesOf, isObject, type JsonObject } from '../../object.js';
import type { TokenSet } from '../token.js';
import { readTree, type Source } from './tree.js';

export const isMaterial = (document: unknown): boolean =>
  typeof dig(document, ['schemes', 'light', 'primary']) === 'string';

/** Material Theme Builder's export. Its seed and tonal palettes are not roles, so they are only left over. */
export function readMaterial({ schemes, description: _description, ...rest }: JsonObject, source: Source): TokenSet[] {
  const set = (name: string, tree: unknown): TokenSet => ({ name, syntax: 'tokens', tokens: readTree(tree, source) });
  const extended = Array.isArray(rest.extendedColors) ? rest.extendedColors.filter(isObject) : [];
  const extendedColors = Object.fromEntries(
    extended.flatMap(({ name, color }) => (typeof name === 'string' ? [[name, color]] : [])),
  );
  return [
    ...entriesOf(schemes).map(([name, roles]) => ({ ...set(name, roles), modes: [{ name, axis: '' }] })),
    { ...set('', { ...rest, extendedColors }), isAside: true },
  ];
}
