import { Field, FieldDescription, FieldLabel, Textarea } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="notes" style={{ width: '20rem', maxWidth: '100%' }}>
      <FieldLabel>Release notes</FieldLabel>
      <Textarea maxRows={8} placeholder="What changed?" />
      <FieldDescription>Markdown is allowed.</FieldDescription>
    </Field>
  );
}
