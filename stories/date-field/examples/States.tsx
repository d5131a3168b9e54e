import { Field, FieldError, FieldLabel, Stack } from 'lacquer-ui';
import { DateField } from 'lacquer-ui/date';

export default function States() {
  return (
    <Stack gap={4} style={{ width: 260 }}>
      <Field>
        <FieldLabel>Small</FieldLabel>
        <DateField size="sm" />
      </Field>
      <Field>
        <FieldLabel>Large</FieldLabel>
        <DateField size="lg" defaultValue="2026-04-03" />
      </Field>
      <Field>
        <FieldLabel>Read-only</FieldLabel>
        <DateField readOnly defaultValue="2026-04-03" />
      </Field>
      <Field disabled>
        <FieldLabel>Disabled</FieldLabel>
        <DateField defaultValue="2026-04-03" />
      </Field>
      <Field invalid>
        <FieldLabel>Invalid</FieldLabel>
        <DateField defaultValue="2026-04-03" />
        <FieldError match>The books are closed for April.</FieldError>
      </Field>
    </Stack>
  );
}
