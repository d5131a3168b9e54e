import {
  Badge,
  Combobox,
  ComboboxContent,
  ComboboxInput,
  ComboboxItem,
  Field,
  FieldLabel,
  createComboboxItems,
} from 'lacquer-ui';

const currencies = [
  { code: 'EUR', name: 'Euro' },
  { code: 'INR', name: 'Indian rupee' },
  { code: 'JPY', name: 'Japanese yen' },
  { code: 'USD', name: 'US dollar' },
];

const items = createComboboxItems(currencies, { getValue: (one) => one.code, getLabel: (one) => one.name });

export default function CustomRows() {
  return (
    <Field name="currency" style={{ width: '18rem' }}>
      <FieldLabel>Currency</FieldLabel>
      <Combobox items={items} defaultValue="JPY">
        <ComboboxInput />
        <ComboboxContent>
          {({ code, name }: (typeof currencies)[number]) => (
            <ComboboxItem value={code}>
              {name} <Badge>{code}</Badge>
            </ComboboxItem>
          )}
        </ComboboxContent>
      </Combobox>
    </Field>
  );
}
