import { Field, FieldDescription, FieldLabel, Textarea } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [bio, setBio] = useState('Designs maps.');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Bio</FieldLabel>
      <Textarea value={bio} onValueChange={setBio} maxLength={160} />
      <FieldDescription>{`${bio.length} of 160 characters`}</FieldDescription>
    </Field>
  );
}
