/** CSS drops a whole declaration for a count such as 0, which `columns={items.length}` may well be. */
export const count = (value: unknown): number => Math.max(1, Math.floor(Number(value)) || 1);

const unknown = 99;

/** A grid's columns, and the most that an item can span without adding one. */
export function tracks(columns?: number | string, least?: number | string): { '--_tracks': string; '--_most': number } {
  if (typeof columns === 'string' && Number.isNaN(Number(columns))) return { '--_tracks': columns, '--_most': unknown };
  const most = least && columns === undefined ? unknown : count(columns);
  if (!least) return { '--_tracks': `repeat(${most},minmax(0,1fr))`, '--_most': most };

  const width = typeof least === 'number' ? `${least}px` : least;
  // A little under an equal share, so that rounding never costs a column.
  const share = `(100% + var(--_column-gap))/${most} - var(--_column-gap) - .1px`;
  return { '--_tracks': `repeat(auto-fill,minmax(min(100%,max(${width},${share})),1fr))`, '--_most': most };
}
