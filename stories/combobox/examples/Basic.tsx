import { Combobox, ComboboxContent, ComboboxInput, Field, FieldLabel } from 'lacquer-ui';

const languages = [
  { value: 'ar', label: 'Arabic' },
  { value: 'en', label: 'English' },
  { value: 'fr', label: 'French' },
  { value: 'de', label: 'German' },
  { value: 'ja', label: 'Japanese' },
  { value: 'pt', label: 'Portuguese' },
];

export default function Basic() {
  return (
    <Field name="language" style={{ width: '18rem' }}>
      <FieldLabel>Language</FieldLabel>
      <Combobox items={languages} defaultValue="fr">
        <ComboboxInput placeholder="Search languages" withClear />
        <ComboboxContent />
      </Combobox>
    </Field>
  );
}
