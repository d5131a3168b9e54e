import { Field, FieldLabel, PasswordInput } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="password">
      <FieldLabel>Password</FieldLabel>
      <PasswordInput autoComplete="current-password" defaultValue="correct horse" required />
    </Field>
  );
}
