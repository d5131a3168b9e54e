import { Autocomplete, AutocompleteContent, AutocompleteInput, Field, FieldLabel } from 'lacquer-ui';

const titles = ['Data analyst', 'Engineering manager', 'Product designer', 'Product manager', 'Software engineer'];

export default function Basic() {
  return (
    <Field name="title" style={{ width: '18rem' }}>
      <FieldLabel>Job title</FieldLabel>
      <Autocomplete items={titles} openOnInputClick>
        <AutocompleteInput placeholder="Such as Product designer" />
        <AutocompleteContent empty={null} />
      </Autocomplete>
    </Field>
  );
}
