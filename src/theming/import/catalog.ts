import { dtcgToCss } from '../dtcg-value.js';
import { quote } from '../error.js';
import { schemes, type Scheme } from '../theme.js';
import { createResolver, type Resolved } from './aliases.js';
import { tableOf, type Table } from './lightness.js';
import { createNameReader, maxNames, type NameReader } from './roles/words.js';
import { splitSets } from './split.js';
import { keyOf, lazy, type Entry, type Note, type TokenSet } from './token.js';
import { select, type ThemeVariant } from './variants.js';

/** A token of the imported files, with its light and dark sides paired. */
export interface Item {
  name: string;
  /** Whether its name may be matched to a variable unasked. */
  guessable: boolean;
  sides: Partial<Record<Scheme, Entry>>;
}

export interface Catalog {
  /** The schemes that the files describe. */
  schemes: Scheme[];
  variants: ThemeVariant[];
  items: Item[];
  /** The items whose names are read for a role: those that may be guessed, or in a huge file the shortest. */
  candidates: Item[];
  /** Finds an item by a name that a person gives. */
  find: (name: string) => Item | undefined;
  resolve: (token: Entry, scheme: Scheme) => Resolved;
  read: NameReader;
}

/** The token behind an item, on either side. */
export const tokenOf = ({ sides }: Item): Entry => (sides.light ?? sides.dark)!;

const qualified = ({ set, name }: Entry): string => (set.name ? `${set.name}.${name}` : name);

/** Layers the chosen sets for each scheme, and pairs their tokens by name. The other sets' keep their set's name. */
export function createCatalog(given: TokenSet[], wanted: readonly string[], note: Note): Catalog {
  const whole = given.some((set) => !set.isAside) ? given : given.map((set) => ({ ...set, isAside: false }));
  const names: string[] = [];
  for (const set of whole) if (!set.isAside) for (const { name } of set.tokens) names.push(name);
  const read = createNameReader(names);
  // Each token lies in one set, so it is marked in place; a copy of each would be slow in a large file.
  const entries = new Map<TokenSet, Entry[]>();
  for (const set of splitSets(whole, read)) {
    for (const token of set.tokens as Entry[]) token.set = set;
    entries.set(set, set.tokens as Entry[]);
  }
  const { layers, variants } = select(entries, wanted, read);
  const active = schemes.filter((scheme) => layers[scheme]);
  const isChosen = (set: TokenSet): boolean => active.some((scheme) => layers[scheme]!.has(set));

  const byPath = lazy(() => {
    const table: Table = new Map();
    for (const own of entries.values()) for (const one of own) table.set(keyOf(one.path ?? qualified(one)), one);
    return table;
  });
  const ownTables = new Map<TokenSet, Table>();
  const tableFor = (set: TokenSet): Table =>
    ownTables.get(set) ?? ownTables.set(set, tableOf(entries.get(set)!)).get(set)!;

  const items = new Map<string, Item>();
  function itemFor(name: string, guessable: boolean): Item {
    const key = keyOf(name);
    let item = items.get(key);
    if (!item) items.set(key, (item = { name, guessable, sides: { light: undefined, dark: undefined } }));
    return item;
  }

  const aside: Entry[] = [];
  for (const [set, own] of entries) if (!isChosen(set)) for (const entry of own) aside.push(entry);
  const resolvers: Partial<Record<Scheme, (token: Entry) => Resolved>> = {};
  for (const scheme of active) {
    const ranks = layers[scheme]!;
    const paths: Table = new Map();
    for (const [set, rank] of ranks) {
      const overridden = new Set<TokenSet>();
      for (const entry of entries.get(set)!) {
        const { sides } = itemFor(entry.name, true);
        const old = sides[scheme];
        const isRival = old && old.set !== set && ranks.get(old.set) === rank;
        if (isRival && dtcgToCss(old.value) !== dtcgToCss(entry.value)) {
          aside.push(old);
          overridden.add(old.set);
        }
        sides[scheme] = entry;
        if (entry.path) paths.set(keyOf(entry.path), entry);
      }
      for (const { name } of overridden) {
        const { file } = set.tokens[0];
        note(`${file}: ${quote(set.name)} overrides tokens of ${quote(name)}, which are left over under that name.`);
      }
    }
    resolvers[scheme] = createResolver((name, { set }) => {
      const key = keyOf(name);
      const own = isChosen(set) ? undefined : tableFor(set).get(key);
      return own ?? items.get(key)?.sides[scheme] ?? paths.get(key) ?? byPath().get(key);
    }, scheme);
  }
  const guessable = [...items.values()];
  for (const entry of aside.reverse()) {
    const item = itemFor(qualified(entry), false);
    if (!item.guessable) for (const scheme of active) item.sides[scheme] ??= entry;
  }

  function find(name: string): Item | undefined {
    const direct = ['', '--', '$', '@'].map((mark) => items.get(keyOf(mark + name))).find(Boolean);
    const entry = direct ? undefined : byPath().get(keyOf(name));
    return direct ?? (entry && items.get(keyOf(entry.name)));
  }
  if (guessable.length > maxNames) guessable.sort((a, b) => a.name.length - b.name.length).length = maxNames;
  return {
    schemes: active,
    variants,
    items: [...items.values()],
    candidates: guessable,
    find,
    resolve: (token, scheme) => resolvers[scheme]!(token),
    read,
  };
}
