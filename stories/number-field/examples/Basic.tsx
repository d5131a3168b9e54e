import { Field, FieldLabel, NumberField } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="seats" style={{ width: '10rem' }}>
      <FieldLabel>Seats</FieldLabel>
      <NumberField defaultValue={5} min={1} max={50} />
    </Field>
  );
}
