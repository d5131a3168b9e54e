import { Checkbox, CheckboxGroup, Field, FieldDescription, FieldItem, FieldLabel } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [days, setDays] = useState(['saturday']);
  return (
    <Field>
      <FieldLabel>Deliver on</FieldLabel>
      <CheckboxGroup value={days} onValueChange={setDays}>
        <FieldItem>
          <Checkbox value="saturday" />
          <FieldLabel>Saturday</FieldLabel>
        </FieldItem>
        <FieldItem>
          <Checkbox value="sunday" />
          <FieldLabel>Sunday</FieldLabel>
        </FieldItem>
      </CheckboxGroup>
      <FieldDescription>{`${days.length} of 2 chosen`}</FieldDescription>
    </Field>
  );
}
