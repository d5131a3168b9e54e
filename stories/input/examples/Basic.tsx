import { Field, FieldLabel, Input } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="name" style={{ width: '20rem', maxWidth: '100%' }}>
      <FieldLabel>Full name</FieldLabel>
      <Input autoComplete="name" placeholder="As on your passport" />
    </Field>
  );
}
