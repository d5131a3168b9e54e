import { Button, Field, FieldError, FieldLabel, Form, Input, type FormErrors } from 'lacquer-ui';
import { useState } from 'react';

async function redeem(code: string): Promise<FormErrors> {
  return code === 'WELCOME' ? {} : { code: 'This code has expired.' };
}

export default function ServerErrors() {
  const [errors, setErrors] = useState<FormErrors>({ code: 'This code has expired.' });
  return (
    <Form
      errors={errors}
      onFormSubmit={async ({ code }) => setErrors(await redeem(code))}
      style={{ width: '20rem', maxWidth: '100%' }}
    >
      <Field name="code">
        <FieldLabel>Promo code</FieldLabel>
        <Input required defaultValue="SPRING24" />
        <FieldError />
      </Field>
      <Button type="submit">Apply</Button>
    </Form>
  );
}
