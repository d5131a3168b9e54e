import { Field, FieldError, FieldLabel, NumberField } from 'lacquer-ui';

export default function States() {
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <FieldLabel>In stock</FieldLabel>
        <NumberField readOnly defaultValue={12} />
      </Field>
      <Field disabled>
        <FieldLabel>Reserved</FieldLabel>
        <NumberField placeholder="None" />
      </Field>
      <Field invalid>
        <FieldLabel>Order</FieldLabel>
        <NumberField defaultValue={20} />
        <FieldError match>Only 12 are in stock.</FieldError>
      </Field>
    </div>
  );
}
