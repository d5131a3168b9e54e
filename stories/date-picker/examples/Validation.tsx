import { useState } from 'react';
import { Button, Field, FieldDescription, FieldError, FieldLabel, Form } from 'lacquer-ui';
import { DatePicker } from 'lacquer-ui/date';

function isWeekend(date: string) {
  return [0, 6].includes(new Date(date).getUTCDay());
}

export default function Validation() {
  const [booked, setBooked] = useState('');
  return (
    <Form style={{ width: 260 }} onFormSubmit={({ day }) => setBooked(day)}>
      <Field name="day">
        <FieldLabel>Appointment</FieldLabel>
        <DatePicker required min="2026-04-07" max="2026-06-30" isDateUnavailable={isWeekend} />
        <FieldDescription>Weekdays from 7 April to 30 June 2026.</FieldDescription>
        <FieldError />
      </Field>
      <Button type="submit">Book</Button>
      {booked && <output>Booked for {booked}</output>}
    </Form>
  );
}
