import { Field, FieldLabel } from 'lacquer-ui';
import { DateRangePicker, type DatePreset, type DateRange } from 'lacquer-ui/date';

const lastDays = (count: number) => (today: string) => ({
  start: new Date(Date.parse(today) - (count - 1) * 86_400_000).toISOString().slice(0, 10),
  end: today,
});

const presets: DatePreset<DateRange>[] = [
  { label: 'Last 7 days', value: lastDays(7) },
  { label: 'Last 30 days', value: lastDays(30) },
  { label: 'This month', value: (today) => ({ start: `${today.slice(0, 8)}01`, end: today }) },
  { label: 'Spring sale', value: { start: '2026-04-20', end: '2026-05-08' } },
];

export default function Presets() {
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Report period</FieldLabel>
      <DateRangePicker months={2} presets={presets} defaultValue={{ start: '2026-04-20', end: '2026-05-08' }} />
    </Field>
  );
}
