import { Field, FieldDescription, FieldLabel, OTPField } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="code">
      <FieldLabel>Verification code</FieldLabel>
      <OTPField length={6} />
      <FieldDescription>We sent it to the number ending in 42.</FieldDescription>
    </Field>
  );
}
