'use client';
import { memo, useMemo, type ReactElement } from 'react';
import {
  useChartWidth,
  usePlotArea,
  useXAxisDomain,
  useYAxisDomain,
  XAxis,
  YAxis,
  type BaseTickContentProps,
} from 'recharts';
import { merge } from '../../core/merge.js';
import { fitColumn, fitRow, lineHeight, wrap, type Fit } from './fit-labels.js';
import type { AxisProps } from './props.js';
import type { Chart } from './use-chart.js';
import { useFont, type Font } from './use-font.js';

/** How far a label that is centred on an edge of the plot reaches past it. */
export const overhang = (font?: Font): number => Math.ceil(0.75 * (font?.size ?? 12));

/** Labels keep that far from the plot, so that those of the two axes never meet in the corner. */
export const axisLook = (font?: Font) => ({
  axisLine: false,
  tickLine: false,
  tickSize: 0,
  tickMargin: overhang(font),
});

/** The drawing is always left to right, so a label has to find its own direction. */
export const isolate = (text: string, isRtl: boolean): string => (isRtl ? `\u2068${text}\u2069` : text);

/** With any of these the app has its own idea of the labels, and Recharts lays them out. */
const labelProps = ['tick', 'ticks', 'tickFormatter', 'interval', 'angle', 'type', 'scale', 'orientation', 'unit'];

interface CategoryAxisProps {
  chart: Chart;
  isHorizontal: boolean;
  /** Whether a category is a band, as for bars, or a point. */
  isBand: boolean;
  given?: AxisProps;
}

interface FittedProps extends Omit<CategoryAxisProps, 'isBand'>, Fit {
  font?: Font;
  chartWidth: number;
}

/** Memoised, since new props make an axis lay the chart out again, and a new layout renders `CategoryAxis` again. */
const Fitted = memo(function Fitted({ chart, isHorizontal, given = {}, font, chartWidth, ...fit }: FittedProps) {
  const { categories, isRtl } = chart;
  const own = {
    ...axisLook(font),
    type: 'category',
    dataKey: chart.categoryKey,
    tickFormatter: (value: string) => isolate(categories.short(value), isRtl),
    ...(isHorizontal ? { orientation: isRtl ? 'right' : 'left', width: 'auto' } : { reversed: isRtl, height: 'auto' }),
  };
  const Axis = (isHorizontal ? YAxis : XAxis) as (props: object) => ReactElement;
  if (labelProps.some((name) => name in given)) return <Axis {...merge(own, given)} />;
  if (!font) return <Axis {...merge(own, { tick: false }, given)} />;

  const line = lineHeight * font.size;
  function tick({ x, y, payload, textAnchor }: BaseTickContentProps): ReactElement {
    const lines = wrap(categories.short(payload.value), fit, font!);
    const half = Math.max(...lines.map(font!.widthOf)) / 2;
    const left = isHorizontal ? x : Math.max(half, Math.min(Number(x), chartWidth - half));
    const top = Number(y) + (isHorizontal ? ((1 - lines.length) * line) / 2 : 0.6 * line);
    return (
      <text data-slot="chart-category" fill="currentColor" textAnchor={textAnchor}>
        {lines.map((text, at) => (
          <tspan key={at} x={left} y={top + at * line} dy="0.35em">
            {isolate(text, isRtl)}
          </tspan>
        ))}
      </text>
    );
  }
  const around = overhang(font) + (given.label ? 1.5 * line : 0);
  const size = isHorizontal
    ? { width: Math.ceil(fit.width + around) }
    : { height: Math.ceil((fit.lines + 0.25) * line + around) };
  return <Axis {...merge(own, { tick, interval: fit.step - 1 }, size, given)} />;
});

export function CategoryAxis({ chart, isHorizontal, isBand, given }: CategoryAxisProps): ReactElement {
  const { categories } = chart;
  const font = useFont(chart.plot);
  const chartWidth = useChartWidth() ?? 0;
  const { x = 0, width = 0, height = 0 } = usePlotArea() ?? {};
  const domains = [useXAxisDomain(), useYAxisDomain()];
  // A brush shows fewer than all.
  const count = domains[Number(isHorizontal)]?.length || categories.values.length;
  const texts = useMemo(() => categories.values.map(categories.short), [categories]);

  const fit = useMemo(() => {
    if (!font) return { step: 1, width: 0, lines: 1 };
    if (isHorizontal) return fitColumn(texts, height / count, chartWidth, font);
    const spacing = width / (isBand ? count : Math.max(count - 1, 1));
    const inset = (width - spacing * (count - 1)) / 2;
    const ends: [number, number] = [x + inset, chartWidth - x - width + inset];
    return fitRow(texts, { count, spacing, ends, canWrap: !categories.isDate }, font);
  }, [font, texts, categories, isHorizontal, isBand, count, chartWidth, x, width, height]);

  return <Fitted {...{ chart, isHorizontal, given, font, chartWidth }} {...fit} />;
}
