import { Field, FieldDescription, FieldLabel, SearchInput } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [query, setQuery] = useState('');
  return (
    <Field>
      <FieldLabel>Customers</FieldLabel>
      <SearchInput placeholder="Name or email" value={query} onValueChange={setQuery} />
      <FieldDescription>{`Value: ${query}`}</FieldDescription>
    </Field>
  );
}
