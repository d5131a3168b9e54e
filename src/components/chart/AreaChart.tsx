'use client';
import { forwardRef, type ReactElement } from 'react';
import { Area, AreaChart as Drawing, type AreaProps as RechartsAreaProps } from 'recharts';
import { merge } from '../../core/merge.js';
import { useCartesian, type Mark } from './Cartesian.js';
import type { AnyRow, CartesianProps, WithRef } from './props.js';
import { strokeOf } from './stroke.js';

type AreaProps = RechartsAreaProps<unknown, unknown>;

export interface AreaChartProps<Row = AnyRow> extends CartesianProps<Row, AreaProps> {
  /** Puts each series on top of the one before, so that the top edge is their sum. */
  stacked?: boolean;
}

function AreaMark(mark: Mark<AreaProps>): ReactElement {
  const own = { dataKey: mark.common.dataKey, fill: mark.paint.color, fillOpacity: 'var(--_area)' };
  return <Area data-slot="chart-area" {...merge(strokeOf(mark), own, mark.given)} />;
}

/** Lines with the area under them shaded, for amounts that add up. Name it with `aria-label`. */
export const AreaChart = forwardRef<HTMLElement, AreaChartProps>(function AreaChart({ stacked, ...props }, ref) {
  return useCartesian(props, ref, { Drawing, Mark: AreaMark, mark: stacked ? { stackId: 'all' } : undefined });
}) as <Row extends object>(props: WithRef<AreaChartProps<Row>>) => ReactElement;
