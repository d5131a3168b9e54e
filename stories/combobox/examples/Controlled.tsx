import { Combobox, ComboboxContent, ComboboxInput, Field, FieldDescription, FieldLabel } from 'lacquer-ui';
import { useState } from 'react';

const countries = [
  { value: 'br', label: 'Brazil' },
  { value: 'ke', label: 'Kenya' },
  { value: 'no', label: 'Norway' },
];

export default function Controlled() {
  const [country, setCountry] = useState<string | null>('ke');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Country</FieldLabel>
      <Combobox items={countries} value={country} onValueChange={setCountry}>
        <ComboboxInput withClear />
        <ComboboxContent />
      </Combobox>
      <FieldDescription>{`Value: ${country}`}</FieldDescription>
    </Field>
  );
}
