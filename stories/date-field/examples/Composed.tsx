import { CalendarIcon, Field, FieldLabel } from 'lacquer-ui';
import { DateField, DateFieldClear, DateFieldContent, DateFieldSection } from 'lacquer-ui/date';

export default function Composed() {
  return (
    <Field style={{ width: 260 }}>
      <FieldLabel>Invoice date</FieldLabel>
      <DateField defaultValue="2026-04-03">
        <CalendarIcon />
        <DateFieldContent>
          {(section) => (
            <DateFieldSection section={section} style={{ fontWeight: section.type === 'day' ? 600 : undefined }} />
          )}
        </DateFieldContent>
        <DateFieldClear />
      </DateField>
    </Field>
  );
}
