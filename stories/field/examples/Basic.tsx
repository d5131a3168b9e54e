import { Field, FieldDescription, FieldError, FieldLabel, Input } from 'lacquer-ui';

export default function Basic() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field name="email">
        <FieldLabel>Work email</FieldLabel>
        <Input type="email" placeholder="you@example.com" />
        <FieldDescription>Receipts go to this address.</FieldDescription>
      </Field>
      <Field name="subdomain" invalid>
        <FieldLabel>Subdomain</FieldLabel>
        <Input defaultValue="my shop" />
        <FieldError match>Use letters, digits and hyphens only.</FieldError>
      </Field>
    </div>
  );
}
