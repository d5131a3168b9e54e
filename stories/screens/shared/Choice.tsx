import { Field, FieldLabel, Select, SelectContent, SelectTrigger } from 'lacquer-ui';

interface ChoiceProps<Value> {
  label: string;
  items: readonly Value[];
  name?: string;
  value?: Value;
  defaultValue?: Value;
  onChange?: (value: Value) => void;
}

/** A labelled Select that always has a value. */
export function Choice<Value extends string>({ label, name, onChange, ...props }: ChoiceProps<Value>) {
  return (
    <Field name={name}>
      <FieldLabel>{label}</FieldLabel>
      <Select {...props} onValueChange={(value) => value && onChange?.(value)}>
        <SelectTrigger />
        <SelectContent />
      </Select>
    </Field>
  );
}
