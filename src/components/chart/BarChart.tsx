'use client';
import { forwardRef, type ReactElement } from 'react';
import { Bar, BarChart as Drawing, type BarProps, type BarShapeProps } from 'recharts';
import { merge } from '../../core/merge.js';
import { useCartesian, type Mark } from './Cartesian.js';
import { hatched } from './paint.js';
import type { AnyRow, CartesianProps, WithRef } from './props.js';
import styles from './chart.module.css';

export interface BarChartProps<Row = AnyRow> extends CartesianProps<Row, BarProps> {
  /** Joins a category's bars end to end, where they would stand side by side. Negative values stack away from the rest. */
  stacked?: boolean;
  /**
   * The direction in which the bars run. Horizontal bars leave room for long labels.
   * @default 'vertical'
   */
  orientation?: 'vertical' | 'horizontal';
}

/** A span as its start and a positive length, less a hairline that parts it from the next in a stack. */
function trim(start: number, length: number): [number, number] {
  const inset = Math.abs(length) > 3 ? 0.5 : 0;
  return [Math.min(start, start + length) + inset, Math.abs(length) - 2 * inset];
}

function BarMark({ common, given, paint }: Mark<BarProps>): ReactElement {
  // Recharts' own shape takes a row's properties as attributes, so a column named `style` or `display` would break it.
  function shape(bar: BarShapeProps): ReactElement {
    const [x, width] = trim(bar.x, bar.width);
    const [y, height] = trim(bar.y, bar.height);
    if (!(width > 0 && height > 0)) return <g />;
    const own = { 'data-slot': 'chart-bar', 'data-series': common.dataKey, x, y, width, height };
    const fill = typeof bar.fill === 'string' ? bar.fill : paint.color;
    return <rect {...own} className={styles.bar} fill={fill} fillOpacity={given?.fillOpacity} style={hatched(paint)} />;
  }
  const own = { fill: paint.color, shape: given?.radius === undefined ? shape : undefined, style: hatched(paint) };
  return <Bar {...merge(common, own, given)} />;
}

const drawing = { stackOffset: 'sign', barGap: 2, barCategoryGap: '16%' };

/** Compares values between categories. Name it with `aria-label`. */
export const BarChart = forwardRef<HTMLElement, BarChartProps>(function BarChart(
  { stacked, orientation, ...props },
  ref,
) {
  const mark = { maxBarSize: 64, stackId: stacked ? 'all' : undefined };
  const isHorizontal = orientation === 'horizontal';
  return useCartesian(props, ref, { Drawing, Mark: BarMark, drawing, mark, isBar: true, isHorizontal });
}) as <Row extends object>(props: WithRef<BarChartProps<Row>>) => ReactElement;
