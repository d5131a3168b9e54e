import { Field, FieldError, FieldItem, FieldLabel, Radio, RadioGroup } from 'lacquer-ui';

export default function Horizontal() {
  return (
    <Field name="size" invalid>
      <FieldLabel>Size</FieldLabel>
      <RadioGroup orientation="horizontal" required>
        {['Small', 'Medium', 'Large'].map((size) => (
          <FieldItem key={size}>
            <Radio value={size} />
            <FieldLabel>{size}</FieldLabel>
          </FieldItem>
        ))}
      </RadioGroup>
      <FieldError match>Choose a size.</FieldError>
    </Field>
  );
}
