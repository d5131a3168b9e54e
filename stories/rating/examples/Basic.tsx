import { Field, FieldLabel, Rating } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="score">
      <FieldLabel>How was your stay?</FieldLabel>
      <Rating defaultValue={3} clearable />
    </Field>
  );
}
