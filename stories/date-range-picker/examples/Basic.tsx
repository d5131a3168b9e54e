import { Field, FieldLabel } from 'lacquer-ui';
import { DateRangePicker } from 'lacquer-ui/date';

export default function Basic() {
  return (
    <Field style={{ width: 280 }}>
      <FieldLabel>Trip</FieldLabel>
      <DateRangePicker name="trip" defaultValue={{ start: '2026-04-08', end: '2026-04-21' }} />
    </Field>
  );
}
