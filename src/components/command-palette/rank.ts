import type { Autocomplete } from '@base-ui/react/autocomplete';
import { isGroup } from '../../shared/list/options.js';
import type { CommandPaletteCommand as Command } from './context.js';

type Matchers = ReturnType<typeof Autocomplete.useFilter>;

/** Whether each word of the query is in the command's label or keywords. */
export function hasWords({ label, keywords }: Command, query: string, { contains }: Matchers): boolean {
  const text = [label, ...(keywords ?? [])].join(' ');
  return query.split(/\s+/).every((word) => contains(text, word));
}

/** How far a command is from the query: its whole label, the label's start, its words' starts, mid-word, or elsewhere. */
export function distance(command: Command, query: string, { contains, startsWith }: Matchers): number {
  const label = String(command.label ?? '');
  const typed = query.split(/\s+/);
  const phrase = typed.join(' ');
  if (startsWith(label, phrase)) return startsWith(phrase, label) ? 0 : 1;
  const words = label.split(/[^\p{L}\p{M}\p{N}]+/u);
  if (typed.every((word) => words.some((own) => startsWith(own, word)))) return 2;
  return typed.every((word) => contains(label, word)) ? 3 : 4;
}

function ranked(items: readonly unknown[], measure: (command: Command) => number): { item: unknown; at: number }[] {
  return items
    .map((item) => {
      if (!isGroup(item)) return { item, at: measure(item as Command) };
      const inner = ranked(item.items, measure);
      return { item: { ...item, items: inner.map((one) => one.item) }, at: inner[0]?.at ?? Infinity };
    })
    .filter(({ at }) => at < Infinity)
    .sort((a, b) => a.at - b.at);
}

/** The nearest commands first, without those at `Infinity`. A group stands where its best does, and ties keep their order. */
export function nearestFirst(items: readonly unknown[], measure: (command: Command) => number): unknown[] {
  return ranked(items, measure).map(({ item }) => item);
}
