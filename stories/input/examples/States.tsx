import { Field, FieldError, FieldLabel, Input } from 'lacquer-ui';

export default function States() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <FieldLabel>Account ID</FieldLabel>
        <Input readOnly defaultValue="acct_4821" />
      </Field>
      <Field disabled>
        <FieldLabel>Region</FieldLabel>
        <Input defaultValue="Frankfurt" />
      </Field>
      <Field invalid>
        <FieldLabel>Email</FieldLabel>
        <Input defaultValue="billing@" />
        <FieldError match>Enter a whole address.</FieldError>
      </Field>
      <Field>
        <FieldLabel>Logo</FieldLabel>
        <Input type="file" accept="image/*" />
      </Field>
    </div>
  );
}
