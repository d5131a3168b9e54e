import { CheckboxCard, CheckboxGroup, Field, FieldLabel } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="extras">
      <FieldLabel>Extras</FieldLabel>
      <CheckboxGroup defaultValue={['backups']}>
        <CheckboxCard value="backups" aside="$4" description="Kept for thirty days.">
          Daily backups
        </CheckboxCard>
        <CheckboxCard value="support" aside="$20" description="An answer within the hour.">
          Priority support
        </CheckboxCard>
      </CheckboxGroup>
    </Field>
  );
}
