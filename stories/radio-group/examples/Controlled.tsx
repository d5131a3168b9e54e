import { Field, FieldDescription, FieldItem, FieldLabel, Radio, RadioGroup } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [plan, setPlan] = useState('team');
  return (
    <Field>
      <FieldLabel>Plan</FieldLabel>
      <RadioGroup value={plan} onValueChange={setPlan}>
        <FieldItem>
          <Radio value="solo" />
          <FieldLabel>Solo</FieldLabel>
        </FieldItem>
        <FieldItem>
          <Radio value="team" />
          <FieldLabel>Team</FieldLabel>
        </FieldItem>
      </RadioGroup>
      <FieldDescription>{`Value: ${plan}`}</FieldDescription>
    </Field>
  );
}
