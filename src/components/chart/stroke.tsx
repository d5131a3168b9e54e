import type { ReactElement } from 'react';
import type { DotItemDotProps } from 'recharts';
import type { Mark } from './Cartesian.js';
import { dashed } from './paint.js';

/** The props that a line and the edge of an area share. */
export function strokeOf({ common, given, paint, rows }: Mark<{ strokeWidth?: string | number }>): object {
  // A value with a gap at both sides has no line to show it.
  function dot({ cx, cy, index, points }: DotItemDotProps): ReactElement | null {
    const isAlone = cy != null && points[index - 1]?.y == null && points[index + 1]?.y == null;
    return isAlone ? <circle data-slot="chart-dot" cx={cx} cy={cy} r={3} fill={paint.color} /> : null;
  }
  return {
    ...common,
    type: 'monotone',
    stroke: paint.color,
    strokeLinejoin: 'round',
    // In the style, since Recharts takes the prop for a number.
    style: { ...dashed(paint), strokeWidth: given?.strokeWidth ?? 'var(--_line)' },
    dot: (rows.length === 1 || rows.some((row) => row[common.dataKey] === null)) && dot,
    activeDot: { r: 4.5, fill: paint.color, stroke: 'var(--color-background)' },
  };
}
