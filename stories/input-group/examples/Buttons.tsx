import { CloseLineIcon, Field, FieldLabel, InputGroup, InputGroupButton, InputGroupInput } from 'lacquer-ui';
import { useState } from 'react';

export default function Buttons() {
  const [shown, setShown] = useState(false);
  const [filter, setFilter] = useState('status:open');
  return (
    <div style={{ display: 'grid', gap: '1.25rem', width: '20rem', maxWidth: '100%' }}>
      <Field>
        <FieldLabel>Password</FieldLabel>
        <InputGroup>
          <InputGroupInput type={shown ? 'text' : 'password'} defaultValue="correct horse" />
          <InputGroupButton onClick={() => setShown(!shown)}>{shown ? 'Hide' : 'Show'}</InputGroupButton>
        </InputGroup>
      </Field>
      <Field>
        <FieldLabel>Filter</FieldLabel>
        <InputGroup>
          <InputGroupInput value={filter} onValueChange={setFilter} />
          <InputGroupButton aria-label="Clear filter" onClick={() => setFilter('')}>
            <CloseLineIcon />
          </InputGroupButton>
        </InputGroup>
      </Field>
    </div>
  );
}
