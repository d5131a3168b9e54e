import { LineChart } from 'lacquer-ui/chart';

const data = [
  { month: '2026-01', revenue: 18600, costs: 14200 },
  { month: '2026-02', revenue: 22400, costs: 15100 },
  { month: '2026-03', revenue: 21300, costs: 13800 },
  { month: '2026-04', revenue: 27900, costs: null },
  { month: '2026-05', revenue: 31200, costs: 17400 },
  { month: '2026-06', revenue: 30100, costs: 16900 },
  { month: '2026-07', revenue: 36800, costs: 19300 },
];

export default function Basic() {
  return (
    <LineChart
      aria-label="Revenue and costs by month"
      data={data}
      categoryKey="month"
      series={[
        { key: 'revenue', label: 'Revenue' },
        { key: 'costs', label: 'Costs' },
      ]}
      format={{ style: 'currency', currency: 'USD', maximumFractionDigits: 0 }}
    />
  );
}
