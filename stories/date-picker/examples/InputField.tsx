import { Field, FieldLabel, Input } from 'lacquer-ui';
import { DatePicker, useDatePickerContext } from 'lacquer-ui/date';

function DateInput() {
  const { text, placeholder, setOpen, fieldProps } = useDatePickerContext();
  return (
    <Input
      {...fieldProps}
      readOnly
      value={text}
      placeholder={placeholder}
      aria-haspopup="dialog"
      onClick={() => setOpen(true)}
      onKeyDown={(event) => event.key === 'ArrowDown' && setOpen(true)}
    />
  );
}

export default function InputField() {
  return (
    <Field style={{ width: 260 }}>
      <FieldLabel>Renewal</FieldLabel>
      <DatePicker referenceValue="2026-04-15" field={<DateInput />} />
    </Field>
  );
}
