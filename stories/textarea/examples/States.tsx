import { Field, FieldError, FieldLabel, Textarea } from 'lacquer-ui';

export default function States() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <FieldLabel>Public key</FieldLabel>
        <Textarea readOnly rows={1} defaultValue="ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIK0wmN" />
      </Field>
      <Field invalid>
        <FieldLabel>Reason</FieldLabel>
        <Textarea rows={2} />
        <FieldError match>Say why you are cancelling.</FieldError>
      </Field>
    </div>
  );
}
