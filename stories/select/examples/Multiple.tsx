import { Field, FieldLabel, Select, SelectContent, SelectTrigger, SelectValue } from 'lacquer-ui';

const days = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'];

function summarise(chosen: string[]) {
  return chosen.length > 2 ? `${chosen.length} days` : chosen.join(' and ') || 'Never';
}

export default function Multiple() {
  return (
    <Field name="days" style={{ width: '14rem' }}>
      <FieldLabel>Send the digest on</FieldLabel>
      <Select items={days} multiple defaultValue={['Monday', 'Thursday']}>
        <SelectTrigger>
          <SelectValue>{summarise}</SelectValue>
        </SelectTrigger>
        <SelectContent />
      </Select>
    </Field>
  );
}
