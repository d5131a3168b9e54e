import { Combobox, ComboboxContent, ComboboxInput, Field, FieldLabel } from 'lacquer-ui';

const labels = ['Accessibility', 'Bug', 'Design', 'Documentation', 'Performance', 'Security'];

export default function Multiple() {
  return (
    <Field name="labels" style={{ width: '18rem' }}>
      <FieldLabel>Labels</FieldLabel>
      <Combobox items={labels} multiple defaultValue={['Bug', 'Design']}>
        <ComboboxInput placeholder="Add labels" />
        <ComboboxContent />
      </Combobox>
    </Field>
  );
}
