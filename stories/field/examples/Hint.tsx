import { Field, FieldDescription, FieldHint, FieldLabel, Input } from 'lacquer-ui';

export default function Hint() {
  return (
    <Field name="cvc" style={{ width: '20rem', maxWidth: '100%' }}>
      <FieldLabel>Security code</FieldLabel>
      <FieldHint>The three digits on the back of the card.</FieldHint>
      <Input inputMode="numeric" autoComplete="cc-csc" />
      <FieldDescription>We never store it.</FieldDescription>
    </Field>
  );
}
