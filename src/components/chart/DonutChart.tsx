'use client';
import { forwardRef, useMemo, type ReactElement, type ReactNode } from 'react';
import { Pie, PieChart, Sector, type PieProps, type PieSectorShapeProps, type TooltipContentProps } from 'recharts';
import { Element, type ElementSlot } from '../../core/element.js';
import { cx, merge } from '../../core/merge.js';
import { innerSlots } from '../../core/slot.js';
import { soleText } from '../../core/text.js';
import { warn } from '../../core/warn.js';
import { localeText } from '../../shared/text/locale-text.js';
import { ChartFrame } from './ChartFrame.js';
import { ChartTooltip, type Reading } from './ChartTooltip.js';
import { hatched, paintOf } from './paint.js';
import type { AnyRow, ChartProps, ChartSlots, WithRef } from './props.js';
import { useChart } from './use-chart.js';
import styles from './chart.module.css';

interface DonutSlots extends ChartSlots {
  /** What stands in the hole. */
  center: ElementSlot<'div'>;
}

export interface DonutChartProps<Row = AnyRow> extends ChartProps<Row, PieProps, DonutSlots> {
  /** A CSS colour by category, for those that must keep theirs whatever their order. The rest take the chart tokens. */
  colors?: Record<string, string>;
  /** What stands in the hole. The default is the total, and `null` leaves it empty. */
  center?: ReactNode;
}

const ring = { innerRadius: '70%', outerRadius: '100%', startAngle: 90, endAngle: -270, rootTabIndex: -1 };

/** The parts of a whole: a slice for each row, from the one series. Name it with `aria-label`. */
export const DonutChart = forwardRef<HTMLElement, DonutChartProps>(function DonutChart(
  { colors, center, ...props },
  ref,
) {
  const chart = useChart(props);
  const { rows, categories } = chart;
  const measure = chart.series.at(0);
  const key = measure?.key ?? '';
  const { places, slices } = useMemo(() => {
    const places = rows.flatMap((row, at) => ((row[key] as number) > 0 ? [at] : []));
    return { places, slices: places.map((at) => rows[at]) };
  }, [rows, key]);
  if (process.env.NODE_ENV !== 'production') {
    if (chart.series.length > 1) warn('A DonutChart draws only its first series. Give it a row for each slice.');
    if (rows.some((row) => (row[key] as number) < 0)) {
      warn('A DonutChart leaves a negative value out of its ring and its total. Use a BarChart.');
    }
  }

  const own = new Map(Object.entries(colors ?? {}));
  const legend = categories.names.map((name, at) => ({
    label: name || chart.noData,
    swatch: { paint: paintOf(chart.id, at, own.get(String(categories.values[at]))) },
  }));
  const total = slices.reduce((sum, row) => sum + (row[key] as number), 0);
  const percent = new Intl.NumberFormat(chart.locale, { style: 'percent', maximumFractionDigits: 1 });

  function read({ activeIndex }: Partial<TooltipContentProps>): Reading | undefined {
    const at = places[Number(activeIndex)];
    if (at === undefined || !measure) return undefined;
    const value = rows[at][key] as number;
    const text = `${measure.write(value)} (${percent.format(value / total)})`;
    return { title: legend[at].label, entries: [{ label: measure.label, value: text, swatch: legend[at].swatch }] };
  }

  // Only the geometry: Recharts would also pass a row's own properties as attributes.
  function shape(slice: PieSectorShapeProps): ReactElement {
    const { cx, cy, innerRadius, outerRadius, startAngle, endAngle, isActive } = slice;
    const paint = legend[places[slice.index]]?.swatch.paint;
    if (!paint) return <g />;
    const geometry = { cx, cy, innerRadius, outerRadius: outerRadius + (isActive ? 4 : 0), startAngle, endAngle };
    return <Sector data-slot="chart-slice" {...geometry} fill={paint.color} style={hatched(paint)} />;
  }
  // The gaps together never take more than a tenth of the ring.
  const paddingAngle = slices.length > 1 ? Math.min(1.5, 36 / slices.length) : 0;
  const pie = { dataKey: key, nameKey: chart.categoryKey, isAnimationActive: false, paddingAngle, shape };

  const text = center === undefined ? measure?.write(total) : center;
  // A long total is set smaller, to stay inside the hole.
  const style = typeof text === 'string' ? { '--_letters': text.length } : undefined;
  const middle = { ...localeText, style, children: soleText(text) };
  const inner = innerSlots('chart', props);
  return (
    <ChartFrame
      chart={chart}
      rootRef={ref}
      Drawing={PieChart}
      drawing={{ data: slices }}
      legend={legend}
      isEmpty={slices.length === 0}
      behind={text !== null && <Element tag="div" props={inner('center', cx(styles.middle, styles.center), middle)} />}
    >
      <Pie {...merge(ring, pie, measure?.props)} />
      <ChartTooltip chart={chart} read={read} cursor={false} />
    </ChartFrame>
  );
}) as <Row extends object>(props: WithRef<DonutChartProps<Row>>) => ReactElement;
