import { Field, FieldDescription, FieldError, FieldLabel } from 'lacquer-ui';
import { DateTimeField } from 'lacquer-ui/date';
import { useState } from 'react';

export default function Zoned() {
  const [value, setValue] = useState<string | null>('2026-11-01T06:30:00Z');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Maintenance</FieldLabel>
      <DateTimeField timeZone="America/New_York" value={value} onValueChange={setValue} />
      <FieldDescription>{`Value: ${value}`}</FieldDescription>
      <FieldError />
    </Field>
  );
}
