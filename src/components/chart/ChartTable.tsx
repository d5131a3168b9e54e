'use client';
import type { ReactElement } from 'react';
import { Element } from '../../core/element.js';
import { marker } from '../../core/slot.js';
import { useHydrated } from '../../core/use-hydrated.js';
import { localeText } from '../../shared/text/locale-text.js';
import hidden from '../../shared/text/visually-hidden.module.css';
import type { Chart } from './use-chart.js';

export function ChartTable({ chart }: { chart: Chart }): ReactElement {
  const { rows, series, categories, categoryLabel, noData } = chart;
  // Made again after hydration, which leaves the server's text, and so the server's time zone, in place.
  const hydrated = useHydrated();
  const children = (
    <>
      <thead>
        <tr>
          {categoryLabel ? <th scope="col">{categoryLabel}</th> : <td />}
          {series.map(({ label }, at) => (
            <th key={at} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody key={String(hydrated)}>
        {rows.map((row, index) => (
          <tr key={index}>
            <th scope="row" {...localeText}>
              {categories.names[index] || noData}
            </th>
            {series.map(({ key, write }, at) => (
              <td key={at} {...localeText}>
                {row[key] === null ? noData : write(row[key] as number)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </>
  );
  // A table will not shrink to a pixel, so a box around it does.
  return (
    <div className={`${marker} ${hidden.root}`}>
      <Element tag="table" props={chart.inner('table', undefined, chart.name, { children })} />
    </div>
  );
}
