import { Field, FieldDescription, FieldLabel, Input } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [name, setName] = useState('Atlas');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Project name</FieldLabel>
      <Input value={name} onValueChange={setName} maxLength={40} />
      <FieldDescription>{`${name.length} of 40 characters`}</FieldDescription>
    </Field>
  );
}
