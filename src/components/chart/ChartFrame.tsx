'use client';
import type { ComponentType, ForwardedRef, ReactElement, ReactNode } from 'react';
import { Legend, RechartsThemeProvider } from 'recharts';
import { Element, useElement } from '../../core/element.js';
import { cx, merge } from '../../core/merge.js';
import { slot } from '../../core/slot.js';
import { soleText, wrapText } from '../../core/text.js';
import { useHydrated } from '../../core/use-hydrated.js';
import { localeText } from '../../shared/text/locale-text.js';
import { Spinner } from '../spinner/index.js';
import { ChartTable } from './ChartTable.js';
import { chartKeys } from './keys.js';
import { hasOwn } from './own-parts.js';
import { Patterns, rechartsTheme, Swatch, type SwatchProps } from './paint.js';
import type { Chart } from './use-chart.js';
import styles from './chart.module.css';

interface FrameProps {
  chart: Chart;
  rootRef: ForwardedRef<HTMLElement>;
  /** Recharts' chart, its props and our parts in it. */
  Drawing: ComponentType<{ children?: ReactNode }>;
  drawing: object;
  children: ReactNode;
  legend: { label: string; swatch: SwatchProps }[];
  isEmpty: boolean;
  isHorizontal?: boolean;
  /** Lies under the drawing. */
  behind?: ReactNode;
}

/** Out of the flow, so that the drawing never props its own box open. */
const filling = { responsive: true, style: { position: 'absolute', inset: 0 } };

/** All of a chart that is HTML, and so all that a server renders: its box, legend, table and empty state. */
export function ChartFrame(props: FrameProps): ReactElement {
  const { chart, rootRef, Drawing, drawing, legend, isEmpty, isHorizontal = false } = props;
  const { inner, loading } = chart;

  // Recharts draws nothing on a server, and on React 18 it warns there.
  const isClient = useHydrated();

  const content = isEmpty ? (
    <Element
      tag="div"
      props={inner('empty', cx(styles.middle, styles.empty), {
        children: loading ? <Spinner /> : soleText(chart.empty ?? chart.noData),
      })}
    />
  ) : (
    <RechartsThemeProvider value={rechartsTheme}>
      {props.behind}
      {isClient && (
        <Drawing {...merge(filling, chart.name, drawing, chart.chartProps)}>
          {props.children}
          {wrapText(chart.children)}
        </Drawing>
      )}
    </RechartsThemeProvider>
  );
  // Horizontal bars make the chart taller, so that each keeps its label.
  const style = isHorizontal ? { '--_rows': chart.rows.length } : undefined;
  const plot = { ref: chart.setPlot, style, children: content };

  const items = legend.map(({ label, swatch }, at) => {
    const children = (
      <>
        <Swatch {...swatch} />
        <span {...localeText}>{label}</span>
      </>
    );
    return <Element key={at} tag="li" props={inner('legendItem', styles.item, { children })} />;
  });
  const withLegend = chart.withLegend ?? (legend.length > 1 && !hasOwn(chart.children, Legend));

  const children = (
    <>
      <Patterns paints={legend.map((one) => one.swatch.paint)} />
      <Element tag="div" props={inner('plot', styles.plot, chartKeys(isHorizontal, chart.isRtl), plot)} />
      {withLegend && <Element tag="ul" props={inner('legend', styles.legend, { children: items })} />}
      {!isEmpty && <ChartTable chart={chart} />}
    </>
  );
  const own = { 'aria-busy': loading || undefined, children };
  return useElement('figure', slot('chart-root', styles.root, own, chart.rest, { ref: rootRef }));
}
