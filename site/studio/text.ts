export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** `alert-dialog` as "Alert dialog". */
export const titleOf = (name: string): string => name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');

/** The items that have every word of the search: first those with all of them in the name. */
export function search<Item>(items: readonly Item[], query: string, texts: (item: Item) => string[]): Item[] {
  const words = query.toLowerCase().replaceAll('colour', 'color').split(/\s+/);
  const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const named = items.filter((item) => has(texts(item)[0]));
  return [...new Set([...named, ...items.filter((item) => has(texts(item).join(' ')))])];
}
