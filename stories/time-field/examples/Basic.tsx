import { Field, FieldDescription, FieldError, FieldLabel } from 'lacquer-ui';
import { TimeField } from 'lacquer-ui/date';

export default function Basic() {
  return (
    <Field style={{ width: 260 }}>
      <FieldLabel>Start</FieldLabel>
      <TimeField name="start" defaultValue="14:30" min="09:00" max="17:00" />
      <FieldDescription>The studio is open from 9 to 5.</FieldDescription>
      <FieldError />
    </Field>
  );
}
