import { Field, FieldError, FieldLabel, Slider, Stack } from 'lacquer-ui';

export default function States() {
  return (
    <Stack gap={5} style={{ width: '20rem', maxWidth: '100%' }}>
      <Field disabled>
        <FieldLabel>Bandwidth</FieldLabel>
        <Slider defaultValue={40} />
      </Field>
      <Field invalid>
        <FieldLabel>Memory</FieldLabel>
        <Slider defaultValue={10} />
        <FieldError match>The database needs at least a quarter.</FieldError>
      </Field>
    </Stack>
  );
}
