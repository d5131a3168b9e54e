import { Field, FieldDescription, FieldError, FieldLabel } from 'lacquer-ui';
import { ColorPicker } from 'lacquer-ui/color';
import { useState } from 'react';

export default function Controlled() {
  const [value, setValue] = useState<string | null>('#16a34a');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Label color</FieldLabel>
      <ColorPicker withAlpha={false} value={value} onValueChange={setValue} />
      <FieldDescription>{`Value: ${value}`}</FieldDescription>
      <FieldError />
    </Field>
  );
}
