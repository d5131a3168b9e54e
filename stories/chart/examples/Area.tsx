import { AreaChart } from 'lacquer-ui/chart';
import { ReferenceLine } from 'recharts';

const data = [
  { day: '2026-03-02', desktop: 620, mobile: 310 },
  { day: '2026-03-03', desktop: 740, mobile: 380 },
  { day: '2026-03-04', desktop: 690, mobile: 450 },
  { day: '2026-03-05', desktop: 980, mobile: 720 },
  { day: '2026-03-06', desktop: 860, mobile: 610 },
  { day: '2026-03-07', desktop: 540, mobile: 680 },
  { day: '2026-03-08', desktop: 580, mobile: 740 },
];

export default function Area() {
  return (
    <AreaChart
      aria-label="Visits by day"
      data={data}
      categoryKey="day"
      series={[
        { key: 'desktop', label: 'Desktop' },
        { key: 'mobile', label: 'Mobile' },
      ]}
      stacked
      tooltipProps={{ defaultIndex: 3 }}
    >
      <ReferenceLine y={1600} label={{ value: 'Goal', position: 'insideBottomLeft' }} />
    </AreaChart>
  );
}
