import { Field, FieldItem, FieldLabel, Fieldset, FieldsetLegend, Radio, RadioGroup } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="billing">
      <Fieldset render={<RadioGroup defaultValue="yearly" />}>
        <FieldsetLegend>Billing period</FieldsetLegend>
        <FieldItem>
          <Radio value="monthly" />
          <FieldLabel>Monthly</FieldLabel>
        </FieldItem>
        <FieldItem>
          <Radio value="yearly" />
          <FieldLabel>Yearly</FieldLabel>
        </FieldItem>
      </Fieldset>
    </Field>
  );
}
