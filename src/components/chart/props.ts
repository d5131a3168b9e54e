import type { ComponentProps, ReactNode, RefAttributes } from 'react';
import type { LineChart, TooltipProps, XAxisProps, YAxisProps } from 'recharts';
import type { ElementProps, ElementSlot } from '../../core/element.js';
import type { ThemeMessages } from '../../core/messages.js';
import type { SlotStyling } from '../../core/slot.js';

/** Any string will do, so that a list of series needs no `as const`. A key that no row has gets a warning. */
type KeyOf<Row> = (keyof Row & string) | (string & {});

export type ValueFormat = Intl.NumberFormatOptions | ((value: number) => string);

/** One measure of a chart: a line, an area, a set of bars, or a donut's values. */
export interface ChartSeries<Row = object, MarkProps = object> {
  /** The property of each row that holds the value. */
  key: KeyOf<Row>;
  /** Its name in the legend, the tooltip and the table. The default is the key. */
  label?: string;
  /** Any CSS colour, such as `var(--color-success)`. The default is the chart token of its place in the list. */
  color?: string;
  /** How its values are written in the tooltip and the table, if not as the chart's are. */
  format?: ValueFormat;
  /** Props for the Recharts `Line`, `Area`, `Bar` or `Pie` that draws it. */
  props?: Partial<MarkProps>;
}

export interface ChartSlots {
  /** The box in which Recharts draws. */
  plot: ElementSlot<'div'>;
  /** The list of series. */
  legend: ElementSlot<'ul'>;
  /** Each entry of the legend. */
  legendItem: ElementSlot<'li'>;
  /** The values at the pointer, or at the point that the keys have reached. */
  tooltip: ElementSlot<'div'>;
  /** Takes the drawing's place while there is no data. */
  empty: ElementSlot<'div'>;
  /** The data as a table, for screen readers. */
  table: ElementSlot<'table'>;
}

export interface ChartProps<Row, MarkProps, Slots = ChartSlots> extends ElementProps<'figure'>, SlotStyling<Slots> {
  /** A row for each category. A value that is missing or is no number leaves a gap. */
  data: readonly Row[] | null | undefined;
  /** The property of each row that names it: text, a number, a `Date` or an ISO date. */
  categoryKey: KeyOf<Row>;
  /** The measures to draw, each as its key or as an object. */
  series: readonly (KeyOf<Row> | ChartSeries<Row, MarkProps>)[];
  /** How values are written: the options of `Intl.NumberFormat`, or a function. */
  format?: ValueFormat;
  /** How categories are written: a function of the row, or the options of `Intl.DateTimeFormat`, which make a number a timestamp. */
  categoryFormat?: Intl.DateTimeFormatOptions | ((row: Row) => string);
  /** The heading of the table's first column, such as "Month". */
  categoryLabel?: string;
  /** How numbers and dates are written. The default is the theme's. */
  locale?: Intl.LocalesArgument;
  /** Whether to list the series. By default a chart does when it has more than one colour. */
  withLegend?: boolean;
  /** Marks the chart as busy. Until there is data, a spinner takes the empty state's place. */
  loading?: boolean;
  /** What to show when there is no data. */
  empty?: ReactNode;
  /** Replaces the theme's strings for this one. */
  messages?: Pick<ThemeMessages, 'chart' | 'noData'>;
  /** Props for Recharts' chart, such as `syncId`, `margin` or `onClick`. */
  chartProps?: Omit<ComponentProps<typeof LineChart>, 'data' | 'children' | 'layout' | 'ref'>;
  /** Props for Recharts' `Tooltip`, such as `defaultIndex` or `content`. */
  tooltipProps?: TooltipProps;
  /** Recharts' own parts, such as `ReferenceLine` or `Brush`. An axis, grid, tooltip or legend replaces ours. */
  children?: ReactNode;
}

export type AxisProps = XAxisProps | YAxisProps;

export interface CartesianProps<Row, MarkProps> extends ChartProps<Row, MarkProps> {
  /**
   * Draws a line across the chart at each value on the axis.
   * @default true
   */
  withGrid?: boolean;
  /** Props for the Recharts axis of the categories, such as `hide`. */
  categoryAxisProps?: AxisProps;
  /** Props for the Recharts axis of the values, such as `domain`. */
  valueAxisProps?: AxisProps;
}

export type AnyRow = Record<string, unknown>;

export type WithRef<Props> = Props & RefAttributes<HTMLElement>;
