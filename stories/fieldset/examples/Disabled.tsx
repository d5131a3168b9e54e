import { Checkbox, Field, FieldLabel, Fieldset, FieldsetLegend, Input } from 'lacquer-ui';

export default function Disabled() {
  return (
    <Fieldset disabled style={{ width: '20rem', maxWidth: '100%' }}>
      <FieldsetLegend>Single sign-on</FieldsetLegend>
      <Field>
        <FieldLabel>Issuer URL</FieldLabel>
        <Input defaultValue="https://id.example.com" />
      </Field>
      <Field>
        <Checkbox />
        <FieldLabel>Require for all members</FieldLabel>
      </Field>
    </Fieldset>
  );
}
