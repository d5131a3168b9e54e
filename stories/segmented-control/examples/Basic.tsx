import { Field, FieldLabel, SegmentedControl } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="period">
      <FieldLabel>Period</FieldLabel>
      <SegmentedControl items={['Day', 'Week', 'Month', 'Year']} defaultValue="Week" />
    </Field>
  );
}
