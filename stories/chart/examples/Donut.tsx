import { DonutChart } from 'lacquer-ui/chart';

const data = [
  { source: 'Search', visits: 4820 },
  { source: 'Direct', visits: 2710 },
  { source: 'Social', visits: 1460 },
  { source: 'Email', visits: 930 },
  { source: 'Other', visits: 410 },
];

export default function Donut() {
  return (
    <DonutChart
      aria-label="Visits by source"
      data={data}
      categoryKey="source"
      series={[{ key: 'visits', label: 'Visits' }]}
    />
  );
}
