import { Button, Checkbox, Field, FieldError, FieldLabel, Form, Input, NumberField } from 'lacquer-ui';
import { useState } from 'react';

export default function Basic() {
  const [created, setCreated] = useState('');
  return (
    <Form
      onFormSubmit={(values) => setCreated(values.name)}
      onReset={() => setCreated('')}
      style={{ width: '20rem', maxWidth: '100%' }}
    >
      <Field name="name">
        <FieldLabel>Project name</FieldLabel>
        <Input required placeholder="storefront" />
        <FieldError />
      </Field>
      <Field name="replicas">
        <FieldLabel>Replicas</FieldLabel>
        <NumberField defaultValue={2} min={1} max={16} required />
        <FieldError />
      </Field>
      <Field name="autoDeploy">
        <Checkbox defaultChecked />
        <FieldLabel>Deploy on every push</FieldLabel>
      </Field>
      <div style={{ display: 'flex', gap: '0.5rem' }}>
        <Button type="submit">Create project</Button>
        <Button type="reset" variant="ghost">
          Reset
        </Button>
      </div>
      {created && <output>Created {created}.</output>}
    </Form>
  );
}
