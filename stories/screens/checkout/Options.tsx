import { Field, FieldDescription, FieldItem, FieldLabel, RadioGroup, Radio } from 'lacquer-ui';

interface OptionsProps<Option> {
  label: string;
  options: Option[];
  value: Option;
  onChange: (option: Option) => void;
}

export function Options<Option extends { name: string; detail: string }>({
  label,
  options,
  value,
  onChange,
}: OptionsProps<Option>) {
  return (
    <Field>
      <FieldLabel>{label}</FieldLabel>
      <RadioGroup value={options.indexOf(value)} onValueChange={(index) => onChange(options[index])}>
        {options.map(({ name, detail }, index) => (
          <FieldItem key={name}>
            <Radio value={index} />
            <FieldLabel>{name}</FieldLabel>
            <FieldDescription>
              <bdi>{detail}</bdi>
            </FieldDescription>
          </FieldItem>
        ))}
      </RadioGroup>
    </Field>
  );
}
