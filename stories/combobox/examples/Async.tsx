import { Combobox, ComboboxContent, ComboboxInput, Field, FieldLabel } from 'lacquer-ui';
import { useEffect, useState } from 'react';

const airports = [
  { value: 'AMS', label: 'Amsterdam Schiphol' },
  { value: 'AKL', label: 'Auckland' },
  { value: 'LIS', label: 'Lisbon' },
  { value: 'LHR', label: 'London Heathrow' },
  { value: 'SIN', label: 'Singapore Changi' },
];

/** Stands in for a request. */
async function searchAirports(query: string) {
  await new Promise((done) => setTimeout(done, 400));
  return airports.filter(({ value, label }) => `${value} ${label}`.toLowerCase().includes(query.toLowerCase()));
}

export default function Async() {
  const [query, setQuery] = useState('');
  const [result, setResult] = useState<{ query?: string; items: typeof airports; error?: string }>({ items: [] });

  useEffect(() => {
    let isLatest = true;
    searchAirports(query).then(
      (items) => isLatest && setResult({ query, items }),
      () => isLatest && setResult({ query, items: [], error: 'The search failed. Try again.' }),
    );
    return () => {
      isLatest = false;
    };
  }, [query]);

  return (
    <Field name="airport" style={{ width: '18rem' }}>
      <FieldLabel>Airport</FieldLabel>
      <Combobox
        items={result.items}
        filter={null}
        onInputValueChange={(text, { reason }) => setQuery(reason === 'input-change' ? text.trim() : '')}
      >
        <ComboboxInput placeholder="City or code" />
        <ComboboxContent
          loading={result.query !== query}
          status={result.error}
          empty={`No airport matches “${query}”`}
        />
      </Combobox>
    </Field>
  );
}
