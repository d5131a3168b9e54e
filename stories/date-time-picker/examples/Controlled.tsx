import { Field, FieldDescription, FieldLabel } from 'lacquer-ui';
import { DateTimePicker } from 'lacquer-ui/date';
import { useState } from 'react';

export default function Controlled() {
  const [value, setValue] = useState<string | null>('2026-04-03T16:00:00Z');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Publish</FieldLabel>
      <DateTimePicker timeZone="America/Los_Angeles" value={value} onValueChange={setValue} />
      <FieldDescription>{`Value: ${value}`}</FieldDescription>
    </Field>
  );
}
