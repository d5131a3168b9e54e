import { Field, FieldLabel } from 'lacquer-ui';
import { DateTimeField } from 'lacquer-ui/date';

export default function Basic() {
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Starts</FieldLabel>
      <DateTimeField defaultValue="2026-04-03T14:30" />
    </Field>
  );
}
