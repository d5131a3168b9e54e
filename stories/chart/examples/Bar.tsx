import { Stack } from 'lacquer-ui';
import { BarChart } from 'lacquer-ui/chart';
import type { CSSProperties } from 'react';

const data = [
  { team: 'Platform', open: 14, closed: 32 },
  { team: 'Design systems', open: 9, closed: 21 },
  { team: 'Customer support', open: 22, closed: 38 },
  { team: 'Billing', open: 5, closed: 12 },
];

const series = [
  { key: 'open', label: 'Open' },
  { key: 'closed', label: 'Closed' },
];

export default function Bar() {
  return (
    <Stack gap={8} style={{ '--chart-height': '12rem' } as CSSProperties}>
      <BarChart aria-label="Issues by team" data={data} categoryKey="team" series={series} />
      <BarChart
        aria-label="All issues by team"
        data={data}
        categoryKey="team"
        series={series}
        orientation="horizontal"
        stacked
      />
    </Stack>
  );
}
