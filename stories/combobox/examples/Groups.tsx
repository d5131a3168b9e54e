import { Combobox, ComboboxContent, ComboboxInput, Field, FieldLabel } from 'lacquer-ui';

const zones = [
  {
    label: 'Africa',
    items: [
      { value: 'Africa/Accra', label: 'Accra' },
      { value: 'Africa/Nairobi', label: 'Nairobi' },
    ],
  },
  {
    label: 'Asia',
    items: [
      { value: 'Asia/Kolkata', label: 'Kolkata' },
      { value: 'Asia/Seoul', label: 'Seoul', disabled: true },
      { value: 'Asia/Tokyo', label: 'Tokyo' },
    ],
  },
];

export default function Groups() {
  return (
    <Field name="zone" style={{ width: '18rem' }}>
      <FieldLabel>Time zone</FieldLabel>
      <Combobox items={zones}>
        <ComboboxInput placeholder="Search cities" />
        <ComboboxContent empty="No such city" />
      </Combobox>
    </Field>
  );
}
