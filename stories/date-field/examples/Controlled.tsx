import { Field, FieldDescription, FieldLabel } from 'lacquer-ui';
import { DateField } from 'lacquer-ui/date';
import { useState } from 'react';

export default function Controlled() {
  const [day, setDay] = useState<string | null>('2026-04-15');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Start date</FieldLabel>
      <DateField value={day} onValueChange={setDay} />
      <FieldDescription>{`Value: ${day}`}</FieldDescription>
    </Field>
  );
}
