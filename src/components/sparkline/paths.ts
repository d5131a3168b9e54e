const round = (value: number): number => Math.round(value * 100) / 100;

/** The line through the values, and the area under it, in a box of 100 by 100. A missing value breaks both. */
export function sparkPaths(values: (number | null)[], min?: number, max?: number): { line: string; area: string } {
  const known = values.filter((value) => value !== null);
  const low = min ?? known.reduce((a, b) => Math.min(a, b), max ?? Infinity);
  const high = max ?? known.reduce((a, b) => Math.max(a, b), low);
  const xOf = (at: number): number => (values.length > 1 ? round((100 * at) / (values.length - 1)) : 50);
  const yOf = (value: number): number =>
    high > low ? round(100 * Math.max(0, Math.min(1, (high - value) / (high - low)))) : min === undefined ? 50 : 100;

  const runs: [x: number, y: number][][] = [];
  values.forEach((value, at) => {
    if (value === null) return;
    if (at === 0 || values[at - 1] === null) runs.push([]);
    runs.at(-1)!.push([xOf(at), yOf(value)]);
  });
  return {
    // A stroke of no length has only its round ends, which make a dot.
    line: runs.map((run) => `M${run.join(' ')}${run.length > 1 ? '' : 'h0'}`).join(''),
    area: runs.map((run) => `M${run.join(' ')}V100H${run[0][0]}z`).join(''),
  };
}
