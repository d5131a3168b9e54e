import { Autocomplete, AutocompleteContent, AutocompleteInput, Field, FieldError } from 'lacquer-ui';

const cities = ['Lagos', 'Lima', 'Lisbon'];

export default function States() {
  return (
    <div style={{ display: 'grid', gap: '0.75rem', width: '18rem' }}>
      <Autocomplete items={cities} defaultValue="Lisbon" readOnly>
        <AutocompleteInput aria-label="From" />
        <AutocompleteContent />
      </Autocomplete>
      <Autocomplete items={cities} disabled>
        <AutocompleteInput aria-label="Via" placeholder="Direct flights only" />
        <AutocompleteContent />
      </Autocomplete>
      <Field invalid>
        <Autocomplete items={cities} defaultValue="Lisbon">
          <AutocompleteInput aria-label="To" withClear />
          <AutocompleteContent />
        </Autocomplete>
        <FieldError match>Choose a city other than the one you leave from.</FieldError>
      </Field>
    </div>
  );
}
