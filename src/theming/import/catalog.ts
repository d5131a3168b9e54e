import { dtcgToCss } from '../dtcg-value.js';
import { quote } from '../error.js';
import { schemes, type Scheme } from '../theme.js';
import { createResolver, type Entry } from './aliases.js';
import type { TokenSet } from './token.js';

/** A token of the imported files, with its light and dark sides paired. */
export interface Item {
  name: string;
  /** Whether its name may be matched to a variable unasked. */
  guessable: boolean;
  sides: Partial<Record<Scheme, { token: Entry; value: unknown }>>;
}

export interface Catalog {
  /** The schemes that the files describe. */
  schemes: Scheme[];
  items: Item[];
  /** Finds an item by a name that a person gives. */
  find: (name: string) => Item | undefined;
}

/** The token behind an item, on either side. */
export const tokenOf = ({ sides }: Item): Entry => (sides.light ?? sides.dark)!.token;

/** Figma writes `color/primary` for `color.primary`, and a group stands for its `$root`. */
const keyOf = (name: string): string => name.replaceAll('/', '.').replace(/\.\$root$/, '');

const qualified = ({ set, name }: Entry): string => (set.name ? `${set.name}.${name}` : name);

function schemesOf(sets: TokenSet[]): Scheme[] {
  const namesIn = (scheme: string) =>
    sets.filter((set) => set.scheme === scheme).flatMap((set) => set.tokens.map((token) => token.name));
  if (!sets.some((set) => set.scheme === 'dark')) return ['light'];
  // A dark set that overrides shared tokens makes those the light ones.
  const shared = new Set(namesIn('both'));
  return sets.some((set) => set.scheme === 'light') || namesIn('dark').some((name) => shared.has(name))
    ? [...schemes]
    : ['dark'];
}

/** Layers the sets for each scheme, resolves every alias, and pairs the results by name. */
export function createCatalog(given: TokenSet[], note: (text: string) => void): Catalog {
  const sets = given.some((set) => set.scheme !== 'extra')
    ? given
    : given.map((set): TokenSet => ({ ...set, scheme: 'both' }));
  const entries = sets.flatMap((set) => set.tokens.map((token): Entry => ({ ...token, set })));
  const anywhere = new Map(entries.map((entry) => [keyOf(entry.path ?? qualified(entry)), entry]));
  const items = new Map<string, Item>();
  const active = schemesOf(sets);

  for (const scheme of active) {
    const table = new Map<string, Entry>();
    const aside = entries.filter((entry) => entry.set.scheme === 'extra');
    for (const layer of ['both', scheme]) {
      for (const entry of entries.filter((one) => one.set.scheme === layer)) {
        const old = table.get(keyOf(entry.name));
        if (
          old &&
          old.set !== entry.set &&
          old.set.scheme === layer &&
          dtcgToCss(old.value) !== dtcgToCss(entry.value)
        ) {
          aside.push(old);
          note(
            `${entry.file}: ${quote(entry.set.name)} overrides tokens of ${quote(old.set.name)}, which are left over under that name.`,
          );
        }
        table.set(keyOf(entry.name), entry);
      }
    }
    const resolve = createResolver((name, { set }) => {
      const own = set.scheme === 'extra' ? anywhere.get(keyOf(`${set.name}.${name}`)) : undefined;
      return own ?? table.get(keyOf(name)) ?? anywhere.get(keyOf(name));
    });
    const add = (token: Entry, name: string, guessable: boolean): void => {
      const item = items.get(keyOf(name)) ?? { name, guessable, sides: {} };
      item.sides[scheme] ??= { token, value: resolve(token) };
      items.set(keyOf(name), item);
    };
    for (const entry of table.values()) add(entry, entry.name, true);
    for (const entry of aside.reverse()) add(entry, qualified(entry), false);
  }

  function find(name: string): Item | undefined {
    const entry = anywhere.get(keyOf(name));
    return items.get(keyOf(name)) ?? items.get(`--${name}`) ?? (entry && items.get(keyOf(entry.name)));
  }
  return { schemes: active, items: [...items.values()], find };
}
