/** A Server Component cannot measure, so its header sticks only to the table's own frame. */
export function useStickyHeader(): undefined {
  return undefined;
}
