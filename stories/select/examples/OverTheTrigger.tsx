import { Field, FieldLabel, Select, SelectContent, SelectTrigger } from 'lacquer-ui';

const years = Array.from({ length: 80 }, (_, index) => 2010 - index);

export default function OverTheTrigger() {
  return (
    <Field name="year" style={{ width: '10rem' }}>
      <FieldLabel>Year of birth</FieldLabel>
      <Select items={years} defaultValue={1985}>
        <SelectTrigger />
        <SelectContent alignItemWithTrigger />
      </Select>
    </Field>
  );
}
