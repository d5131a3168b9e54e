import { Field, FieldDescription, FieldLabel, Switch } from 'lacquer-ui';

export default function Settings() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <FieldLabel>Public profile</FieldLabel>
        <Switch defaultChecked />
        <FieldDescription>Anyone with the link can see it.</FieldDescription>
      </Field>
      <Field>
        <FieldLabel>Read receipts</FieldLabel>
        <Switch />
        <FieldDescription>Others see when you have read a message.</FieldDescription>
      </Field>
      <Field disabled>
        <FieldLabel>Audit log</FieldLabel>
        <Switch defaultChecked />
        <FieldDescription>Set by your organisation.</FieldDescription>
      </Field>
    </div>
  );
}
