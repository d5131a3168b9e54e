import { Field, FieldDescription, FieldLabel, OTPField } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [code, setCode] = useState('42');
  return (
    <Field>
      <FieldLabel>Code</FieldLabel>
      <OTPField length={4} value={code} onValueChange={setCode} />
      <FieldDescription>{`${code.length} of 4 digits`}</FieldDescription>
    </Field>
  );
}
