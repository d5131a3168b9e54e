import { dtcgToCss } from '../dtcg-value.js';
import { quote } from '../error.js';
import { schemes, type Scheme } from '../theme.js';
import { createResolver, type Resolved } from './aliases.js';
import { tableOf, type Table } from './lightness.js';
import { createNameReader, maxNames, type NameReader } from './roles/words.js';
import { splitSets } from './split.js';
import { keyOf, type Entry, type Note, type TokenSet } from './token.js';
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
  const read = createNameReader(whole.flatMap((set) => (set.isAside ? [] : set.tokens.map(({ name }) => name))));
  // Each token lies in one set, so it is marked in place; a copy of each would be slow in a large file.
  const entries = new Map(splitSets(whole, read).map((set) => [set, set.tokens.map((token): Entry => Object.assign(token, { set }))]));
  const { layers, variants } = select(entries, wanted, read);
  const active = schemes.filter((scheme) => layers[scheme]);
  const isChosen = (set: TokenSet): boolean => active.some((scheme) => layers[scheme]!.has(set));

  let byPath: Table | undefined;
  function anywhere(key: string): Entry | undefined {
    byPath ??= new Map([...entries.values()].flat().map((one) => [keyOf(one.path ?? qualified(one)), one]));
    return byPath.get(key);
  }
  const ownTables = new Map<TokenSet, Table>();
  const tableFor = (set: TokenSet): Table =>
    ownTables.get(set) ?? ownTables.set(set, tableOf(entries.get(set)!)).get(set)!;

  const items = new Map<string, Item>();
  function add(token: Entry, name: string, scheme: Scheme, guessable: boolean): void {
    const key = keyOf(name);
    const item = items.get(key) ?? items.set(key, { name, guessable, sides: {} }).get(key)!;
    if (item.guessable === guessable) item.sides[scheme] ??= token;
  }

  const aside = [...entries].flatMap(([set, own]) => (isChosen(set) ? [] : own));
  const resolvers: Partial<Record<Scheme, (token: Entry) => Resolved>> = {};
  for (const scheme of active) {
    const ranks = layers[scheme]!;
    const table: Table = new Map();
    const paths: Table = new Map();
    for (const [set, rank] of ranks) {
      for (const entry of entries.get(set)!) {
        const key = keyOf(entry.name);
        const old = table.get(key);
        const isRival = old && old.set !== set && ranks.get(old.set) === rank;
        if (isRival && dtcgToCss(old.value) !== dtcgToCss(entry.value)) {
          aside.push(old);
          note(
            `${entry.file}: ${quote(set.name)} overrides tokens of ${quote(old.set.name)}, which are left over under that name.`,
          );
        }
        table.set(key, entry);
        if (entry.path) paths.set(keyOf(entry.path), entry);
      }
    }
    resolvers[scheme] = createResolver((name, { set }) => {
      const key = keyOf(name);
      const own = isChosen(set) ? undefined : tableFor(set).get(key);
      return own ?? table.get(key) ?? paths.get(key) ?? anywhere(key);
    }, scheme);
    for (const entry of table.values()) add(entry, entry.name, scheme, true);
  }
  for (const entry of aside.reverse()) for (const scheme of active) add(entry, qualified(entry), scheme, false);

  function find(name: string): Item | undefined {
    const direct = ['', '--', '$', '@'].map((mark) => items.get(keyOf(mark + name))).find(Boolean);
    const entry = direct ? undefined : anywhere(keyOf(name));
    return direct ?? (entry && items.get(keyOf(entry.name)));
  }
  const resolve: Catalog['resolve'] = (token, scheme) => resolvers[scheme]!(token);
  const all = [...items.values()];
  const guessable = all.filter((item) => item.guessable);
  const candidates = guessable.length > maxNames ? guessable.sort((a, b) => a.name.length - b.name.length).slice(0, maxNames) : guessable;
  return { schemes: active, variants, items: all, candidates, find, resolve, read };
}
