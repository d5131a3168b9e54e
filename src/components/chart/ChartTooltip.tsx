'use client';
import { useEffect, type ReactElement } from 'react';
import { Tooltip, useChartWidth, type TooltipContentProps, type TooltipProps } from 'recharts';
import { announce } from '../../core/announce.js';
import { Element } from '../../core/element.js';
import { cx, merge } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import popup from '../../shared/popup/popup.module.css';
import { hasOwn } from './own-parts.js';
import { Swatch, type SwatchProps } from './paint.js';
import type { Chart } from './use-chart.js';
import styles from './chart.module.css';

/** What the tooltip says of one point. */
export interface Reading {
  title: string;
  entries: { label: string; value: string; swatch: SwatchProps }[];
}

interface ContentProps extends Partial<TooltipContentProps> {
  chart: Chart;
  read: (point: Partial<TooltipContentProps>) => Reading | undefined;
}

/** Long enough that a held key announces only the point where it stops. */
const pause = 150;

function Content({ chart, read, ...point }: ContentProps): ReactElement | null {
  const { plot } = chart;
  const reading = point.active && point.payload?.length ? read(point) : undefined;
  const spoken = reading && [reading.title, ...reading.entries.map((one) => `${one.label}: ${one.value}`)].join(', ');
  useEffect(() => {
    if (!spoken || !plot?.querySelector(':focus-visible')) return undefined;
    const timer = setTimeout(() => announce(spoken, plot), pause);
    return () => clearTimeout(timer);
  }, [spoken, plot]);
  if (!reading) return null;

  const children = (
    <>
      <div {...slot('chart-tooltip-title', styles.strong, { children: reading.title })} />
      {reading.entries.map(({ label, value, swatch }, at) => (
        <div key={at} {...slot('chart-tooltip-item', styles.item)}>
          <Swatch {...swatch} />
          <span {...slot('chart-tooltip-label', styles.label, { children: label })} />
          <span {...slot('chart-tooltip-value', styles.strong, { children: value })} />
        </div>
      ))}
    </>
  );
  return <Element tag="div" props={chart.inner('tooltip', cx(popup.surface, styles.tooltip), { children })} />;
}

export function ChartTooltip({
  chart,
  read,
  cursor,
  fontSize = 0,
}: ContentProps & Pick<TooltipProps, 'cursor'> & { fontSize?: number }): ReactElement | null {
  const isCramped = (useChartWidth() ?? Infinity) < 16 * fontSize;
  if (hasOwn(chart.children, Tooltip)) return null;
  const own = {
    content: <Content chart={chart} read={read} />,
    cursor,
    filterNull: false,
    isAnimationActive: false,
    // Recharts keeps it off the axis, and so pushes it out of a chart that is barely as wide as it is.
    position: isCramped ? { x: 0 } : undefined,
    reverseDirection: { x: chart.isRtl },
    wrapperStyle: { zIndex: 1 },
  };
  return <Tooltip {...merge(own, chart.tooltipProps)} />;
}
