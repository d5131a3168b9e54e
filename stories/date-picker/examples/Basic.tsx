import { Field, FieldLabel } from 'lacquer-ui';
import { DatePicker } from 'lacquer-ui/date';

export default function Basic() {
  return (
    <Field style={{ width: 260 }}>
      <FieldLabel>Due date</FieldLabel>
      <DatePicker name="due" defaultValue="2026-04-15" />
    </Field>
  );
}
