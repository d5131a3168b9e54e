import { Field, FieldDescription, FieldItem, FieldLabel, Radio, RadioGroup } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="shipping">
      <FieldLabel>Shipping</FieldLabel>
      <RadioGroup defaultValue="standard">
        <FieldItem>
          <Radio value="standard" />
          <FieldLabel>Standard</FieldLabel>
          <FieldDescription>Three to five working days.</FieldDescription>
        </FieldItem>
        <FieldItem>
          <Radio value="express" />
          <FieldLabel>Express</FieldLabel>
          <FieldDescription>Tomorrow, before noon.</FieldDescription>
        </FieldItem>
        <FieldItem disabled>
          <Radio value="pickup" />
          <FieldLabel>Pick up in store</FieldLabel>
        </FieldItem>
      </RadioGroup>
    </Field>
  );
}
