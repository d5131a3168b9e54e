import { Field, FieldLabel } from 'lacquer-ui';
import { TimeField } from 'lacquer-ui/date';

export default function Seconds() {
  return (
    <Field style={{ width: 260 }}>
      <FieldLabel>Run the backup at</FieldLabel>
      <TimeField granularity="second" hourCycle={24} defaultValue="23:45:30" />
    </Field>
  );
}
