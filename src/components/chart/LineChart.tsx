'use client';
import { forwardRef, type ReactElement } from 'react';
import { Line, LineChart as Drawing, type LineProps } from 'recharts';
import { merge } from '../../core/merge.js';
import { useCartesian, type Mark } from './Cartesian.js';
import type { AnyRow, CartesianProps, WithRef } from './props.js';
import { strokeOf } from './stroke.js';

export type LineChartProps<Row = AnyRow> = CartesianProps<Row, LineProps>;

function LineMark(mark: Mark<LineProps>): ReactElement {
  return <Line data-slot="chart-line" {...merge(strokeOf(mark), mark.given)} />;
}

/** How values change from one category, such as a day, to the next. Name it with `aria-label`. */
export const LineChart = forwardRef<HTMLElement, LineChartProps>(function LineChart(props, ref) {
  return useCartesian(props, ref, { Drawing, Mark: LineMark });
}) as <Row extends object>(props: WithRef<LineChartProps<Row>>) => ReactElement;
