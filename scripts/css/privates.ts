import type { Node, Root, Rule } from 'postcss';
import { mapReads, printRead } from '../../src/theming/reads.ts';
import { errorAt } from './error.ts';

/** The first value that the sheets give a private variable. The last one under `selector` is preferred. */
function firstValue(name: string, sheets: Root[], selector?: string): string | undefined {
  const all: string[] = [];
  const preferred: string[] = [];
  for (const sheet of sheets) {
    sheet.walkDecls(name, ({ value, parent }) => {
      all.push(value);
      if (selector && (parent as Rule).selectors?.includes(selector)) preferred.push(value);
    });
  }
  return (preferred.at(-1) ?? all.at(0))?.replace(/\s+/g, ' ').trim();
}

/**
 * Users cannot see private variables, so a default shows the first value that its file gives one. Failing
 * that it shows the fallback, or the first value in another file, shared ones first.
 */
export function withoutPrivates(value: string, at: Node, others: Root[], selector?: string): string {
  return mapReads(value, (reference) => {
    const { name, fallback } = reference;
    if (!name.startsWith('--_')) return printRead(reference);
    const first = firstValue(name, [at.root()], selector) ?? fallback ?? firstValue(name, others, selector);
    if (!first) throw errorAt(at, `Nothing sets ${name}.`);
    return withoutPrivates(first, at, others, selector);
  });
}
