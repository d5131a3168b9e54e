import { Field, FieldError, FieldLabel, Input } from 'lacquer-ui';

const validate = (value: unknown) => (/\d/.test(String(value)) ? 'Use letters only.' : null);

export default function Validated() {
  return (['onChange', 'onBlur'] as const).map((mode, index) => (
    <Field key={mode} validationMode={mode} validate={validate}>
      <FieldLabel>{['Name', 'Town'][index]}</FieldLabel>
      <Input autoComplete="off" />
      <FieldError />
    </Field>
  ));
}
