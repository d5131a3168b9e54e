import { Autocomplete, AutocompleteContent, AutocompleteInput, Field, FieldDescription, FieldLabel } from 'lacquer-ui';
import { useState } from 'react';

const cities = ['Lagos', 'Lima', 'Lisbon', 'London'];

export default function Controlled() {
  const [city, setCity] = useState('Lisbon');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>City</FieldLabel>
      <Autocomplete items={cities} value={city} onValueChange={setCity}>
        <AutocompleteInput />
        <AutocompleteContent />
      </Autocomplete>
      <FieldDescription>{`Value: ${city}`}</FieldDescription>
    </Field>
  );
}
