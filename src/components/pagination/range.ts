const run = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index);

/** The pages to show, with `null` for a gap. The length never varies with `page`, so the steps stay under the pointer. */
export function pageRange(page: number, count: number, siblings: number): (number | null)[] {
  const middle = 2 * siblings + 1;
  if (count <= middle + 4) return run(1, count);
  const first = Math.max(3, Math.min(page - siblings, count - middle - 1));
  return [1, first === 3 ? 2 : null, ...run(first, middle), first + middle === count - 1 ? count - 1 : null, count];
}
