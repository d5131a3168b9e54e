import { ThemeError } from '../error.js';
import { tokenOf, type Catalog, type Item } from './catalog.js';
import { toText } from './convert.js';
import type { Note } from './token.js';

/** A token that no variable took. Its values are the file's own text: show them, and apply them only through `map`. */
export interface LeftoverToken {
  /** What to call it in `map`. */
  name: string;
  /** The file that holds it. */
  file: string;
  /** The type that the file gives it, if any. */
  type?: string;
  /** Its value in the light scheme, with aliases resolved: CSS, or JSON for a composite. */
  light?: string;
  /** Its value in the dark scheme. */
  dark?: string;
}

const maxFaults = 20;

/** Describes the unused tokens. A fault in one is a note, unless no token at all can be read. */
export function listLeftover(items: Item[], catalog: Catalog, note: Note): LeftoverToken[] {
  const faults: { item: Item; fault: string }[] = [];
  // A huge file's aliases are slow to resolve for show alone. Once this is spent, values are shown as written.
  let budget = 12_000_000;
  const leftover = items.map((item) => {
    const { file, type } = tokenOf(item);
    const one: LeftoverToken = type ? { name: item.name, file, type } : { name: item.name, file };
    let last: { value: unknown; text?: string } | undefined;
    for (const scheme of catalog.schemes) {
      const token = item.sides[scheme];
      if (!token) continue;
      const { value = token.value, fault, size = 0 } = budget > 0 ? catalog.resolve(token, scheme) : {};
      budget -= size + 100;
      if (fault && item.guessable && faults.at(-1)?.item !== item) faults.push({ item, fault });
      if (!last || last.value !== value) last = { value, text: toText(value) ?? JSON.stringify(value) };
      one[scheme] = last.text;
    }
    return one;
  });
  const error = ({ item, fault }: (typeof faults)[number], ending: string) =>
    new ThemeError(fault + ending, { ...tokenOf(item), token: item.name });
  if (faults.length > 0 && faults.length === catalog.items.length) throw error(faults[0], '.');
  for (const one of faults.slice(0, maxFaults)) note(error(one, '. It is not used.').message);
  if (faults.length > maxFaults) note(`${faults.length - maxFaults} more unused tokens cannot be resolved.`);
  return leftover;
}
