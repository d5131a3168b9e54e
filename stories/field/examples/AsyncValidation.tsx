import { Field, FieldControl, FieldDescription, FieldError, FieldLabel, FieldValidity } from 'lacquer-ui';

async function checkUsername(name: unknown) {
  await new Promise((done) => setTimeout(done, 200));
  return name === 'admin' ? 'That name is taken.' : null;
}

export default function AsyncValidation() {
  return (
    <Field
      name="username"
      validationMode="onChange"
      validationDebounceTime={300}
      validate={checkUsername}
      style={{ width: '20rem', maxWidth: '100%' }}
    >
      <FieldLabel>Username</FieldLabel>
      <FieldControl placeholder="Try admin" />
      <FieldError />
      <FieldValidity>
        {({ validity, value }) =>
          validity.valid && value ? <FieldDescription>That name is free.</FieldDescription> : null
        }
      </FieldValidity>
    </Field>
  );
}
