import { Field, FieldLabel, Textarea } from 'lacquer-ui';

export default function Fixed() {
  return (
    <Field style={{ width: '20rem', maxWidth: '100%' }}>
      <FieldLabel>Delivery note</FieldLabel>
      <Textarea autoResize={false} defaultValue="Leave the parcel at reception." />
    </Field>
  );
}
