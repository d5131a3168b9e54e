import { Field, FieldDescription, FieldLabel } from 'lacquer-ui';
import { DateRangePicker } from 'lacquer-ui/date';
import { useState } from 'react';

export default function Controlled() {
  const [trip, setTrip] = useState<{ start: string; end: string } | null>({ start: '2026-04-08', end: '2026-04-21' });
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Trip</FieldLabel>
      <DateRangePicker value={trip} onValueChange={setTrip} />
      <FieldDescription>{trip ? `From ${trip.start} to ${trip.end}` : 'No dates'}</FieldDescription>
    </Field>
  );
}
