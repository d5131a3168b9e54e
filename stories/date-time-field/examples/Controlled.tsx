import { Field, FieldDescription, FieldLabel } from 'lacquer-ui';
import { DateTimeField } from 'lacquer-ui/date';
import { useState } from 'react';

export default function Controlled() {
  const [value, setValue] = useState<string | null>('2026-04-03T09:00');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Reminder</FieldLabel>
      <DateTimeField value={value} onValueChange={setValue} />
      <FieldDescription>{`Value: ${value}`}</FieldDescription>
    </Field>
  );
}
