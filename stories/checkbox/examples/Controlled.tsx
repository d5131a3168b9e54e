import { Checkbox, Field, FieldDescription, FieldLabel } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [checked, setChecked] = useState(true);
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <Checkbox checked={checked} onCheckedChange={setChecked} />
      <FieldLabel>Remember this device</FieldLabel>
      <FieldDescription>{checked ? 'You stay signed in.' : 'You sign in each time.'}</FieldDescription>
    </Field>
  );
}
