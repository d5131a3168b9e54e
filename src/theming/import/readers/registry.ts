import { dig, entriesOf, isObject, type JsonObject } from '../../object.js';
import { baseName, type Note, type TokenSet } from '../token.js';

/** The themes of a shadcn registry, or the one that a registry item is. */
export function registryItems(document: unknown): JsonObject[] {
  const list = [dig(document, ['items']) ?? document].flat();
  return list.filter(isObject).filter((item) => isObject(item.cssVars));
}

/** As in the CSS that an item stands for, dark inherits what it leaves out. */
export function readRegistry(items: JsonObject[], file: string, note: Note): TokenSet[] {
  return items.flatMap((item, index) => {
    if (item.css) note(`${file}: The rules under "css" are not variables, and were not imported.`);
    const brand = String([item.title, item.name].find((one) => typeof one === 'string') ?? index + 1).slice(0, 200);
    const { theme, light, dark, ...others } = item.cssVars as JsonObject;
    const set = (name: string, ...groups: unknown[]): TokenSet => ({
      name,
      syntax: 'css',
      tokens: groups.flatMap(entriesOf).map(([key, value]) => ({ name: `--${key.replace(/^--/, '')}`, value, file })),
    });
    const inMode = (scheme: string, ...groups: unknown[]): TokenSet => {
      const name = items.length > 1 ? `${brand} ${scheme}` : scheme;
      return { ...set(name, ...groups), modes: [{ name, axis: '' }] };
    };
    return [
      items.length > 1 ? { ...inMode('light', theme, light), onRoot: true } : set(baseName(file), theme, light),
      ...(dark ? [inMode('dark', dark)] : []),
      ...Object.entries(others).map(([name, values]) => ({ ...set(name, values), isAside: true })),
    ];
  });
}
