import { Field, FieldLabel, Slider } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="volume" style={{ width: '20rem', maxWidth: '100%' }}>
      <FieldLabel>Volume</FieldLabel>
      <Slider defaultValue={60} />
    </Field>
  );
}
