'use client';
import type { ComponentType, ForwardedRef, ReactElement, ReactNode } from 'react';
import { CartesianGrid, XAxis, YAxis, type TooltipContentProps } from 'recharts';
import { merge } from '../../core/merge.js';
import { axisLook, CategoryAxis, isolate, overhang } from './CategoryAxis.js';
import { ChartFrame } from './ChartFrame.js';
import { ChartTooltip, type Reading } from './ChartTooltip.js';
import { hasOwn } from './own-parts.js';
import { paintOf, type Paint } from './paint.js';
import type { AnyRow, CartesianProps } from './props.js';
import { tickCount } from './tick-count.js';
import { useChart } from './use-chart.js';
import { useFont } from './use-font.js';

interface MarkProps {
  hide?: boolean;
  stackId?: string | number;
  strokeDasharray?: string | number;
  xAxisId?: string | number;
  yAxisId?: string | number;
}

/** What a line, an area and a bar are each drawn from. */
export interface Mark<Props> {
  /** Ours, for any of the three. */
  common: { dataKey: string; name: string; isAnimationActive: boolean; 'data-series': string };
  given?: Partial<Props>;
  paint: Paint;
  rows: AnyRow[];
}

interface Kind<Props> {
  Drawing: ComponentType<{ children?: ReactNode }>;
  Mark: ComponentType<Mark<Props>>;
  /** Props for the drawing, and for each mark. */
  drawing?: object;
  mark?: Partial<Props>;
  isBar?: boolean;
  isHorizontal?: boolean;
}

const band = { stroke: 'none', fill: 'var(--_grid)', fillOpacity: 0.5 };
const rule = { stroke: 'currentColor', strokeOpacity: 0.4 };

/** A chart with two axes. */
export function useCartesian<Props extends MarkProps>(
  { withGrid = true, categoryAxisProps, valueAxisProps, ...props }: CartesianProps<AnyRow, Props>,
  ref: ForwardedRef<HTMLElement>,
  { Drawing, Mark, drawing, mark, isBar = false, isHorizontal = false }: Kind<Props>,
): ReactElement {
  const chart = useChart(props);
  const { rows, isRtl, children } = chart;
  const font = useFont(chart.plot);
  const margin = { top: overhang(font), right: 4, bottom: 4, left: 4 };
  const series = chart.series.map((one, at) => {
    const strokeDasharray = one.props?.strokeDasharray;
    const paint = paintOf(chart.id, at, one.color, strokeDasharray);
    return { ...one, swatch: { paint, line: isBar ? undefined : { strokeDasharray } } };
  });
  const values = series.flatMap(({ key }) => rows.map((row) => row[key])).filter((value) => value !== null);

  function read({ label, payload = [] }: Partial<TooltipContentProps>): Reading {
    const placeOf = (key: unknown): number => series.findIndex((one) => one.key === key);
    const entries = payload
      .filter((entry) => !entry.hide && entry.type !== 'none')
      // A mark among the children comes last.
      .map((entry) => ({ entry, place: placeOf(entry.dataKey) < 0 ? series.length : placeOf(entry.dataKey) }))
      .sort((a, b) => a.place - b.place)
      .map(({ entry: { name, value, color }, place }) => {
        const { write = chart.writer.full, swatch } = series.at(place) ?? {};
        const texts = [value ?? chart.noData].flat().map((one) => (typeof one === 'number' ? write(one) : one));
        return {
          label: String(name ?? ''),
          value: texts.join(' – '),
          swatch: swatch ?? { paint: paintOf(chart.id, 0, color), line: {} },
        };
      });
    // An upright stack is listed as it is seen, from the top.
    if (mark?.stackId && !isHorizontal) entries.reverse();
    return { title: chart.categories.full(label ?? ''), entries };
  }

  const [Category, Value] = (isHorizontal ? [YAxis, XAxis] : [XAxis, YAxis]) as ComponentType<object>[];
  const isShares = chart.chartProps?.stackOffset === 'expand';
  // There is no half of a visitor, but a stack of shares runs from 0 to 1.
  const allowDecimals = isShares || !values.every(Number.isInteger);
  const onAxis = series
    .map(({ key, props }): MarkProps & { key: string } => ({ ...mark, ...props, key }))
    .filter((one) => !one.hide && !(isHorizontal ? one.xAxisId : one.yAxisId));
  // Labels side by side need more room.
  const counts = isHorizontal ? [5, 4] : [5, 4, 6];
  const valueAxis = {
    ...axisLook(font),
    type: 'number',
    niceTicks: 'snap125',
    tickCount: isShares || valueAxisProps?.domain ? 5 : tickCount(rows, onAxis, allowDecimals, counts),
    allowDecimals,
    tickFormatter: (value: number) => isolate(chart.writer.short(value), isRtl),
    ...(isHorizontal
      ? { reversed: isRtl, height: 'auto', interval: 'preserveStartEnd', minTickGap: 12 }
      : { orientation: isRtl ? 'right' : 'left', width: 'auto' }),
  };

  return (
    <ChartFrame
      chart={chart}
      rootRef={ref}
      Drawing={Drawing}
      drawing={{ data: rows, margin, layout: isHorizontal ? 'vertical' : 'horizontal', ...drawing }}
      legend={series.filter((one) => !one.props?.hide)}
      isEmpty={values.length === 0}
      isHorizontal={isHorizontal}
    >
      {withGrid && !hasOwn(children, CartesianGrid) && (
        <CartesianGrid horizontal={!isHorizontal} vertical={isHorizontal} />
      )}
      {!hasOwn(children, Category) && (
        <CategoryAxis chart={chart} isHorizontal={isHorizontal} isBand={isBar} given={categoryAxisProps} />
      )}
      {!hasOwn(children, Value) && <Value {...merge(valueAxis, valueAxisProps)} />}
      <ChartTooltip chart={chart} read={read} cursor={isBar ? band : rule} fontSize={font?.size} />
      {series.map(({ key, label, props, swatch }, at) => (
        // By place: Recharts groups and stacks marks in the order in which they mount.
        <Mark
          key={at}
          common={{ dataKey: key, name: label, isAnimationActive: false, 'data-series': key }}
          given={{ ...mark, ...props } as Partial<Props>}
          paint={swatch.paint}
          rows={rows}
        />
      ))}
    </ChartFrame>
  );
}
