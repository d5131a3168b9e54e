import { Checkbox, Field, FieldDescription, FieldLabel } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="updates" style={{ width: '20rem', maxWidth: '100%' }}>
      <Checkbox defaultChecked />
      <FieldLabel>Email me about new releases</FieldLabel>
      <FieldDescription>About once a month.</FieldDescription>
    </Field>
  );
}
