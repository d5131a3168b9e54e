import { Field, FieldDescription, FieldLabel, Rating } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [score, setScore] = useState<number | null>(null);
  return (
    <Field>
      <FieldLabel>Delivery</FieldLabel>
      <Rating size="lg" value={score} onValueChange={setScore} />
      <FieldDescription>{`Value: ${score}`}</FieldDescription>
    </Field>
  );
}
