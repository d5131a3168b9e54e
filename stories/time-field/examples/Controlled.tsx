import { Field, FieldDescription, FieldLabel } from 'lacquer-ui';
import { TimeField } from 'lacquer-ui/date';
import { useState } from 'react';

export default function Controlled() {
  const [time, setTime] = useState<string | null>('09:30');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Reminder</FieldLabel>
      <TimeField value={time} onValueChange={setTime} />
      <FieldDescription>{`Value: ${time}`}</FieldDescription>
    </Field>
  );
}
