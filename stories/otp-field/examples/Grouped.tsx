import { Field, FieldLabel, OTPField } from 'lacquer-ui';

export default function Grouped() {
  return (
    <Field>
      <FieldLabel>Recovery code</FieldLabel>
      <OTPField
        length={6}
        groupSize={3}
        size="lg"
        validationType="alphanumeric"
        defaultValue="K7Q2"
        slotProps={{ input: { placeholder: '·' } }}
      />
    </Field>
  );
}
