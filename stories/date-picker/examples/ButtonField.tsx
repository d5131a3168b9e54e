import { Button, CalendarIcon, Field, FieldLabel } from 'lacquer-ui';
import { DatePicker, DatePickerTrigger, useDatePickerContext } from 'lacquer-ui/date';

function DateButton() {
  const { text } = useDatePickerContext();
  return (
    <DatePickerTrigger render={<Button variant="outline" />}>
      <CalendarIcon />
      {text || 'Choose a day'}
    </DatePickerTrigger>
  );
}

export default function ButtonField() {
  return (
    <Field style={{ width: 260 }}>
      <FieldLabel>Publish on</FieldLabel>
      <DatePicker defaultValue="2026-04-15" field={<DateButton />} />
    </Field>
  );
}
