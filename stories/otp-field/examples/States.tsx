import { Field, FieldError, FieldLabel, OTPField } from 'lacquer-ui';

export default function States() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <FieldLabel>Pairing code</FieldLabel>
        <OTPField length={6} readOnly defaultValue="804113" />
      </Field>
      <Field invalid>
        <FieldLabel>Verification code</FieldLabel>
        <OTPField length={6} defaultValue="271828" />
        <FieldError match>That code has expired.</FieldError>
      </Field>
    </div>
  );
}
