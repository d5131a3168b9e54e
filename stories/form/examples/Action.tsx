import { Button, Field, FieldError, FieldLabel, Form, Input, type FormErrors } from 'lacquer-ui';
import { useActionState } from 'react';

interface State {
  username: string;
  errors?: FormErrors;
  claimed?: string;
}

async function claim(_last: State, data: FormData): Promise<State> {
  const username = data.get('username') as string;
  if (username === 'admin') return { username, errors: { username: 'That name is taken.' } };
  return { username: '', claimed: username };
}

export default function Action() {
  const [state, action, pending] = useActionState(claim, { username: '' });
  return (
    <Form action={action} errors={state.errors} style={{ width: '20rem', maxWidth: '100%' }}>
      <Field name="username">
        <FieldLabel>Username</FieldLabel>
        <Input required placeholder="Try admin" defaultValue={state.username} />
        <FieldError />
      </Field>
      <Button type="submit" loading={pending}>
        Claim
      </Button>
      {state.claimed && <output>{state.claimed} is yours.</output>}
    </Form>
  );
}
