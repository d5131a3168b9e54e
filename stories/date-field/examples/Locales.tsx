import { Field, FieldLabel, Stack, Theme } from 'lacquer-ui';
import { DateField } from 'lacquer-ui/date';

export default function Locales() {
  return (
    <Stack gap={4} style={{ width: 260 }}>
      {['en-US', 'de-DE', 'ja-JP', 'ar-EG'].map((locale) => (
        <Theme key={locale} locale={locale}>
          <Field>
            <FieldLabel>{locale}</FieldLabel>
            <DateField defaultValue="2026-04-03" />
          </Field>
        </Theme>
      ))}
    </Stack>
  );
}
