import type { ReactNode } from 'react';

export type Item = { id: number } & Record<string, string | number>;

/** One library's way to draw a table of `fields`, all rows on one page or as a virtual list. */
export interface Grid {
  render: (rows: Item[], virtual: boolean) => ReactNode;
  /** Selectors of what a user presses: the heading of `name`, and a row's checkbox. */
  sortButton: string;
  checkbox?: string;
  /** Sets the search text, without the pause that a field would wait for. */
  search?: (text: string) => void;
}

export const fields = ['code', 'name', 'city', 'team', 'status', 'email', 'age', 'score', 'visits', 'balance'];

const syllables = ['ka', 'lo', 'mi', 'ren', 'su', 'tor', 'va', 'wen', 'dal', 'be', 'no', 'fi'];

export function makeRows(count: number): Item[] {
  let seed = 1;
  const below = (limit: number): number => (seed = (seed * 48271) % 2147483647) % limit;
  const word = (length: number): string => Array.from({ length }, () => syllables[below(syllables.length)]).join('');
  return Array.from({ length: count }, (_, id) => ({
    id,
    code: `A-${id}`,
    name: `${word(2)} ${word(3)}`,
    city: word(3),
    team: word(1),
    status: ['open', 'paid', 'late'][below(3)],
    email: `${word(2)}@x.org`,
    age: below(80),
    score: below(1000),
    visits: below(50),
    balance: below(100_000) / 100,
  }));
}
