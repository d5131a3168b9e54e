import MiniSearch from 'minisearch';
import type { SearchEntry } from '../../scripts/docs/model.ts';

export type Find = (query: string) => SearchEntry[];

const mostResults = 40;
const weights: Record<SearchEntry['kind'], number> = {
  page: 6,
  heading: 2,
  export: 2,
  example: 1.2,
  prop: 1,
  slot: 1,
  variable: 1,
};

const normal = (text: string): string => text.toLowerCase().replaceAll('colour', 'color');
const pieces = (text: string): string[] => text.match(/[\p{L}\d]+/gu) ?? [];
const joined = (text: string): string => pieces(normal(text)).join('');

/** `DatePicker` and "date picker" are each found by either word, and by "datepicker". */
function termsOf(text: string): string[] {
  const terms = text.split('\n').flatMap((name) => {
    const words = pieces(name.replace(/([a-z])([A-Z])/g, '$1 $2'));
    return [...words, ...pieces(name), words.join('')];
  });
  return [...new Set(terms)];
}

/** Indexes the entries. A whole name comes first, then the best matches of every word. */
export function createFind(entries: SearchEntry[]): Find {
  const index = new MiniSearch({
    fields: ['name', 'otherNames', 'within', 'about'],
    tokenize: (text, field) => (field === 'about' ? pieces(text) : termsOf(text)),
    processTerm: normal,
    searchOptions: {
      tokenize: pieces,
      combineWith: 'AND',
      prefix: true,
      boost: { name: 4, otherNames: 3, about: 0.4 },
      boostDocument: (id) => weights[entries[id].kind],
    },
  });
  index.addAll(entries.map((one, id) => ({ ...one, id, otherNames: one.otherNames?.join('\n') })));

  return (query) => {
    const sought = joined(query);
    const exactness = ({ kind, name, otherNames = [] }: SearchEntry): number => {
      const isNamed = joined(name) === sought;
      if (!isNamed && !otherNames.some((one) => joined(one) === sought)) return 0;
      return (kind === 'page' ? 3 : 1) + Number(isNamed);
    };
    const spelt = index.search(query);
    const found = (spelt.length > 0 ? spelt : index.search(query, { fuzzy: 0.3 })).map(({ id }) => entries[id]);
    return found
      .map((entry) => ({ entry, rank: exactness(entry) }))
      .sort((a, b) => b.rank - a.rank)
      .slice(0, mostResults)
      .map(({ entry }) => entry);
  };
}
