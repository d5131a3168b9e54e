import { Field, FieldError, FieldLabel, Input } from 'lacquer-ui';

export default function Constraints() {
  return (
    <Field name="website" validationMode="onBlur" style={{ width: '20rem', maxWidth: '100%' }}>
      <FieldLabel>Website</FieldLabel>
      <Input type="url" required placeholder="https://example.com" />
      <FieldError match="valueMissing">Enter an address.</FieldError>
      <FieldError match="typeMismatch">Start the address with https://.</FieldError>
    </Field>
  );
}
