import { useForm } from '@tanstack/react-form';
import { Button, Field, FieldError, FieldLabel, Form, Input } from 'lacquer-ui';
import { useRef, useState } from 'react';

export default function TanStackForm() {
  const [invited, setInvited] = useState('');
  const formRef = useRef<HTMLFormElement>(null);
  const form = useForm({
    defaultValues: { email: '' },
    onSubmit: ({ value }) => setInvited(value.email),
    onSubmitInvalid: () => formRef.current?.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus(),
  });
  return (
    <Form
      ref={formRef}
      onSubmit={(event) => {
        event.preventDefault();
        void form.handleSubmit();
      }}
      onReset={() => form.reset()}
      style={{ width: '20rem', maxWidth: '100%' }}
    >
      <form.Field
        name="email"
        validators={{ onSubmit: ({ value }) => (value.includes('@') ? undefined : 'Enter an email address.') }}
      >
        {({ name, state: { value, meta }, handleChange, handleBlur }) => (
          <Field name={name} invalid={!meta.isValid} touched={meta.isTouched} dirty={meta.isDirty}>
            <FieldLabel>Email</FieldLabel>
            <Input value={value} onValueChange={(next) => handleChange(next)} onBlur={handleBlur} />
            <FieldError match={!meta.isValid}>{meta.errors.join(' ')}</FieldError>
          </Field>
        )}
      </form.Field>
      <div style={{ display: 'flex', gap: '0.5rem' }}>
        <Button type="submit">Invite</Button>
        <Button type="reset" variant="ghost">
          Reset
        </Button>
      </div>
      {invited && <output>Invited {invited}.</output>}
    </Form>
  );
}
