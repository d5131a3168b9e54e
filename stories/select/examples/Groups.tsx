import { Field, FieldLabel, Select, SelectContent, SelectTrigger } from 'lacquer-ui';

const regions = [
  {
    label: 'Europe',
    items: [
      { value: 'fra', label: 'Frankfurt' },
      { value: 'dub', label: 'Dublin' },
      { value: 'arn', label: 'Stockholm (full)', disabled: true },
    ],
  },
  {
    label: 'Americas',
    items: [
      { value: 'yul', label: 'Montréal' },
      { value: 'gru', label: 'São Paulo' },
    ],
  },
];

export default function Groups() {
  return (
    <Field name="region" style={{ width: '14rem' }}>
      <FieldLabel>Region</FieldLabel>
      <Select items={regions} defaultValue="dub">
        <SelectTrigger />
        <SelectContent />
      </Select>
    </Field>
  );
}
