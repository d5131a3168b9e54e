import { Field, FieldDescription, FieldLabel, Select, SelectContent, SelectTrigger } from 'lacquer-ui';
import { useState } from 'react';

const roles = [
  { value: 'viewer', label: 'Viewer' },
  { value: 'editor', label: 'Editor' },
];

export default function Controlled() {
  const [role, setRole] = useState<string | null>('editor');
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Role</FieldLabel>
      <Select items={roles} value={role} onValueChange={setRole}>
        <SelectTrigger placeholder="Choose a role" />
        <SelectContent />
      </Select>
      <FieldDescription>{`Value: ${role}`}</FieldDescription>
    </Field>
  );
}
