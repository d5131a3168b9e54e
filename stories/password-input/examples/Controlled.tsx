import { Field, FieldDescription, FieldLabel, Meter, PasswordInput } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [password, setPassword] = useState('');
  return (
    <Field name="password">
      <FieldLabel>New password</FieldLabel>
      <PasswordInput autoComplete="new-password" value={password} onValueChange={setPassword} />
      <Meter aria-label="Length" value={Math.min(password.length, 12)} max={12} />
      <FieldDescription>Use at least 12 characters.</FieldDescription>
    </Field>
  );
}
