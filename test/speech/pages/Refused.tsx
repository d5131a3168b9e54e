import { Button, Field, FieldError, FieldLabel, Form, Input, type FormErrors } from 'lacquer-ui';
import { useState } from 'react';

const answer = { code: 'This code has expired.', town: 'We do not deliver there.' };

export default function Refused() {
  const [errors, setErrors] = useState<FormErrors>();
  return (
    <Form errors={errors} onFormSubmit={() => setTimeout(() => setErrors(answer), 200)}>
      {['Code', 'Town'].map((label) => (
        <Field key={label} name={label.toLowerCase()}>
          <FieldLabel>{label}</FieldLabel>
          <Input autoComplete="off" />
          <FieldError />
        </Field>
      ))}
      <Button type="submit">Send</Button>
    </Form>
  );
}
