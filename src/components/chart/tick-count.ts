import type { AnyRow } from './props.js';

interface Drawn {
  key: string;
  stackId?: string | number;
}

/** How far the marks reach below and above zero. */
function reachOf(rows: AnyRow[], marks: Drawn[]): [below: number, above: number] {
  const reach: [number, number] = [0, 0];
  for (const row of rows) {
    const stacks = new Map<unknown, number>();
    for (const mark of marks) {
      const value = Number(row[mark.key]) || 0;
      const side = Number(value > 0);
      const stack = mark.stackId === undefined ? mark : `${side}${mark.stackId}`;
      stacks.set(stack, (stacks.get(stack) ?? 0) + Math.abs(value));
      reach[side] = Math.max(reach[side], stacks.get(stack)!);
    }
  }
  return reach;
}

/**
 * Which of these numbers of round ticks leaves the least of an axis empty. Recharts draws as many as it is asked for, so with
 * its five, values of up to 101 get an axis of 200.
 */
export function tickCount(rows: AnyRow[], marks: Drawn[], allowDecimals: boolean, counts: number[]): number {
  const [below, above] = reachOf(rows, marks);
  function lengthWith(count: number): number {
    const power = 10 ** Math.floor(Math.log10((below + above) / (count - 1)));
    const steps = [1, 2, 2.5, 5, 10, 20].map((step) => (allowDecimals ? step * power : Math.ceil(step * power)));
    const step = steps.find((one) => Math.ceil(below / one) + Math.ceil(above / one) < count);
    return (step ?? Infinity) * (count - 1);
  }
  return counts.reduce((best, count) => (lengthWith(count) < lengthWith(best) ? count : best));
}
