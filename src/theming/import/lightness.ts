import { parseColor, toOklch } from '../color.js';
import type { Scheme } from '../theme.js';
import { createResolver } from './aliases.js';
import { convert } from './convert.js';
import { namesPage } from './roles/roles.js';
import { maxNames, type NameReader } from './roles/words.js';
import { keyOf, lazy, type Entry, type TokenSet } from './token.js';

export type Table = Map<string, Entry>;

/** Entries by each name that an alias may use. A later one replaces an earlier one. */
export function tableOf(entries: Entry[]): Table {
  const table: Table = new Map();
  for (const entry of entries) if (entry.path) table.set(keyOf(entry.path), entry);
  for (const entry of entries) table.set(keyOf(entry.name), entry);
  return table;
}

/** Gives a function that tells the scheme of some sets from their page colour, if they have a clear one. */
export function createGauge(entries: Map<TokenSet, Entry[]>, read: NameReader) {
  const all = [...entries.keys()].filter((set) => !set.isAside);
  const entriesOf = (sets: TokenSet[]) =>
    sets.length === 1 ? entries.get(sets[0])! : sets.flatMap((set) => entries.get(set)!);
  const shared = lazy(() => entriesOf(all.filter((set) => !set.modes)));
  const beneath = lazy(() => tableOf(entriesOf(all.filter((set) => set.modes).reverse()).concat(shared())));
  // There may be thousands of modes, and they may share large sets. Once this is spent, names decide.
  let budget = 200_000;

  const pagesIn = (list: Entry[]): Entry[] =>
    list
      .slice(0, maxNames)
      .map((entry) => ({ entry, score: namesPage(entry.name, read) }))
      .filter(({ score }) => score >= 80)
      .reverse()
      .sort((a, b) => b.score - a.score)
      .slice(0, 3)
      .map(({ entry }) => entry);
  const sharedPages = lazy(() => pagesIn(shared()));

  function measure(pages: Entry[], own: Entry[]): Scheme | undefined {
    if (pages.length === 0) return undefined;
    const table = lazy(() => tableOf(own));
    const resolve = createResolver(
      (name) => (budget-- > 0 ? (table().get(keyOf(name)) ?? beneath().get(keyOf(name))) : undefined),
      'light',
    );
    for (const page of pages) {
      const color = parseColor(convert(resolve(page).value, '--color-background') ?? '');
      const { l, c, alpha = 1 } = color ? toOklch(color) : { l: 0.5, c: 1 };
      const isPage = c < 0.12 || (color && namesPage(page.name, read) >= 95);
      if (alpha > 0.9 && isPage && Math.abs(l - 0.6) > 0.15) return l < 0.6 ? 'dark' : 'light';
    }
    return undefined;
  }

  return (sets: TokenSet[]): Scheme | undefined => {
    if (budget < 0) return undefined;
    const own = entriesOf(sets);
    budget -= own.length + 200;
    const result = measure(pagesIn(own), own);
    if (result || !sets[0]?.modes) return result;
    // A mode may change the page by changing only what the page refers to.
    const changed = measure(sharedPages(), own);
    return changed && changed === measure(sharedPages(), []) ? undefined : changed;
  };
}
