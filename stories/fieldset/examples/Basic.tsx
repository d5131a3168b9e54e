import { Field, FieldLabel, Fieldset, FieldsetLegend, Input } from 'lacquer-ui';

export default function Basic() {
  return (
    <Fieldset style={{ width: '20rem', maxWidth: '100%' }}>
      <FieldsetLegend>Billing details</FieldsetLegend>
      <Field name="company">
        <FieldLabel>Company</FieldLabel>
        <Input autoComplete="organization" />
      </Field>
      <Field name="vat">
        <FieldLabel>VAT number</FieldLabel>
        <Input placeholder="DE123456789" />
      </Field>
    </Fieldset>
  );
}
