import { Card, Grid, Sparkline, Stat, StatLabel, StatValue } from 'lacquer-ui';
import { Change } from './Change.tsx';
import type { Figure, Report } from './report.ts';

interface KeyFigure extends Figure {
  label: string;
  format: (value: number) => string;
  lessIsBetter?: boolean;
}

const short = (options?: Intl.NumberFormatOptions) =>
  new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3, ...options }).format;

export function Figures({ figures }: Pick<Report, 'figures'>) {
  const stats: KeyFigure[] = [
    { label: 'Routes', ...figures.routes, format: short() },
    { label: 'Revenue', ...figures.revenue, format: short({ style: 'currency', currency: 'USD' }) },
    { label: 'Downloads', ...figures.downloads, format: short() },
    { label: 'Tickets', ...figures.requests, format: short(), lessIsBetter: true },
  ];
  return (
    <Grid render={<section aria-label="Key figures" />} columns={{ base: 2, lg: 4 }} minColumnWidth="8.5rem">
      {stats.map(({ label, total, change, trend, format, lessIsBetter }) => (
        <Card key={label}>
          <Stat>
            <StatLabel>{label}</StatLabel>
            <StatValue>
              {format(total)}
              <Change by={change} lessIsBetter={lessIsBetter} />
            </StatValue>
          </Stat>
          <Sparkline data={trend} withArea />
        </Card>
      ))}
    </Grid>
  );
}
