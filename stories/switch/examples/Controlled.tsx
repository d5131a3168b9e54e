import { Field, FieldDescription, FieldLabel, Switch } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [checked, setChecked] = useState(true);
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <Switch checked={checked} onCheckedChange={setChecked} />
      <FieldLabel>Public profile</FieldLabel>
      <FieldDescription>{checked ? 'Anyone can see it.' : 'Only you can see it.'}</FieldDescription>
    </Field>
  );
}
