import { Field, FieldLabel } from 'lacquer-ui';
import { DateFieldClear, DateFieldContent, DatePicker, DatePickerTrigger } from 'lacquer-ui/date';

export default function Clearable() {
  return (
    <Field style={{ width: 260 }}>
      <FieldLabel>Reminder</FieldLabel>
      <DatePicker defaultValue="2026-04-15">
        <DateFieldContent />
        <DateFieldClear />
        <DatePickerTrigger />
      </DatePicker>
    </Field>
  );
}
