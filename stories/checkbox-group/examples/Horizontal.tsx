import { Checkbox, CheckboxGroup, Field, FieldItem, FieldLabel } from 'lacquer-ui';

export default function Horizontal() {
  return (
    <Field name="days">
      <FieldLabel>Delivery days</FieldLabel>
      <CheckboxGroup orientation="horizontal" defaultValue={['Mon', 'Fri']}>
        {['Mon', 'Wed', 'Fri'].map((day) => (
          <FieldItem key={day}>
            <Checkbox value={day} />
            <FieldLabel>{day}</FieldLabel>
          </FieldItem>
        ))}
      </CheckboxGroup>
    </Field>
  );
}
