'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import { useId, useMemo, useState } from 'react';
import { innerSlots } from '../../core/slot.js';
import { useTheme } from '../../core/theme-context.js';
import { warn } from '../../core/warn.js';
import { useNumberProps } from '../../shared/control/number-props.js';
import { toNumber } from '../sparkline/family.js';
import { categoryWriter, toCategory, valueWriter, type Category } from './format.js';
import type { AnyRow, ChartProps, ChartSeries } from './props.js';

function warnOfKeys(data: AnyRow[], keys: string[]): void {
  const missing = keys.filter((key) => !data.some((row) => key in row));
  if (data.length === 0 || missing.length === 0) return;
  const known = Object.keys(data[0]).join(', ');
  warn(`No row of a chart's data has the key "${missing[0]}", so it draws nothing. The first row has: ${known}.`);
}

/** Reads the props that all charts share. `rest` is what is left for the root element. */
export function useChart<MarkProps>(given: ChartProps<AnyRow, MarkProps>) {
  const {
    data,
    categoryKey,
    series: listed,
    format,
    categoryFormat,
    categoryLabel,
    locale,
    withLegend,
    loading,
    empty,
    messages,
    chartProps,
    tooltipProps,
    classNames,
    slotProps,
    children,
    ...rest
  } = useNumberProps(given);
  const text = { ...useTheme().messages, ...messages };
  const [plot, setPlot] = useState<HTMLElement | null>(null);

  const series = (listed ?? []).map((entry) => {
    const one: ChartSeries<AnyRow, MarkProps> = typeof entry === 'string' ? { key: entry } : entry;
    return { ...one, label: one.label ?? one.key, write: valueWriter(one.format ?? format, locale).full };
  });

  // As text, so that `series` written inline does not hand Recharts new rows at each render.
  const keysText = JSON.stringify(series.map((one) => one.key));
  const { source, rows } = useMemo(() => {
    const keys = JSON.parse(keysText) as string[];
    const source = (data ?? []).filter((row) => row && typeof row === 'object');
    if (process.env.NODE_ENV !== 'production') warnOfKeys(source, [categoryKey, ...keys]);
    const rows = source.map((row): AnyRow => ({
      ...row,
      [categoryKey]: toCategory(row[categoryKey]),
      ...Object.fromEntries(keys.map((key) => [key, toNumber(row[key])])),
    }));
    return { source, rows };
  }, [data, categoryKey, keysText]);

  const categories = useMemo(() => {
    const values = rows.map((row) => row[categoryKey] as Category);
    if (typeof categoryFormat === 'function') {
      const names = source.map((row) => String(categoryFormat(row) ?? ''));
      const byValue = new Map(values.map((value, at) => [value, names[at]]));
      const write = (value: Category): string => byValue.get(value) ?? String(value);
      return { values, names, short: write, full: write, isDate: false };
    }
    const areTimes = Boolean(categoryFormat) || source.some((row) => row[categoryKey] instanceof Date);
    const writer = categoryWriter(values, areTimes, categoryFormat, locale);
    return { values, names: values.map(writer.full), ...writer };
  }, [source, rows, categoryKey, categoryFormat, locale]);

  return {
    id: `lq${useId().replace(/\W/g, '')}`,
    isRtl: useDirection() === 'rtl',
    inner: innerSlots('chart', { classNames, slotProps }),
    name: rest['aria-labelledby']
      ? { 'aria-labelledby': rest['aria-labelledby'] }
      : { 'aria-label': rest['aria-label'] ?? text.chart ?? 'Chart' },
    noData: text.noData ?? 'No data',
    writer: valueWriter(format, locale),
    ...{ rows, series, categories, categoryKey, categoryLabel, format, locale, plot, setPlot },
    ...{ withLegend, loading, empty, chartProps, tooltipProps, children, rest },
  };
}

export type Chart<MarkProps = object> = ReturnType<typeof useChart<MarkProps>>;
