import { Field, FieldLabel, TagsInput } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="topics">
      <FieldLabel>Topics</FieldLabel>
      <TagsInput
        items={['Accessibility', 'Design', 'Performance', 'React', 'Testing']}
        defaultValue={['Design', 'React']}
      />
    </Field>
  );
}
