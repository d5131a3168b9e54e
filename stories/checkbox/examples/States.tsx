import { Checkbox, Field, FieldError, FieldLabel } from 'lacquer-ui';

export default function States() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <Checkbox />
        <FieldLabel>Remember this device</FieldLabel>
      </Field>
      <Field>
        <Checkbox indeterminate />
        <FieldLabel>Select all rows</FieldLabel>
      </Field>
      <Field>
        <Checkbox readOnly defaultChecked />
        <FieldLabel>Essential cookies</FieldLabel>
      </Field>
      <Field disabled>
        <Checkbox />
        <FieldLabel>Archive after a year</FieldLabel>
      </Field>
      <Field invalid>
        <Checkbox required />
        <FieldLabel>I accept the terms of service</FieldLabel>
        <FieldError match>Accept the terms to continue.</FieldError>
      </Field>
    </div>
  );
}
