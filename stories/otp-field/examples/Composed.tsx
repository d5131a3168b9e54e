import { Field, FieldLabel, OTPField, OTPFieldInput, OTPFieldSeparator } from 'lacquer-ui';

export default function Composed() {
  return (
    <Field>
      <FieldLabel>PIN</FieldLabel>
      <OTPField length={4} mask defaultValue="12">
        <OTPFieldInput />
        <OTPFieldInput aria-label="Second digit" />
        <OTPFieldSeparator />
        <OTPFieldInput aria-label="Third digit" />
        <OTPFieldInput aria-label="Fourth digit" />
      </OTPField>
    </Field>
  );
}
