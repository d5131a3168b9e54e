import { Field, FieldDescription, FieldLabel, NumberField } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [seats, setSeats] = useState<number | null>(3);
  return (
    <Field style={{ width: '10rem' }}>
      <FieldLabel>Seats</FieldLabel>
      <NumberField value={seats} onValueChange={setSeats} min={1} />
      <FieldDescription>{`Value: ${seats}`}</FieldDescription>
    </Field>
  );
}
