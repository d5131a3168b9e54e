import { Field, FieldDescription, FieldError, FieldLabel } from 'lacquer-ui';
import { DateField } from 'lacquer-ui/date';

export default function Basic() {
  return (
    <Field style={{ width: 260 }}>
      <FieldLabel>Date of birth</FieldLabel>
      <DateField name="born" defaultValue="1988-11-23" max="2026-04-03" required />
      <FieldDescription>As it stands in your passport.</FieldDescription>
      <FieldError />
    </Field>
  );
}
