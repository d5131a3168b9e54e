import { Field, FieldLabel, Select, SelectContent, SelectTrigger } from 'lacquer-ui';

const roles = [
  { value: 'viewer', label: 'Viewer' },
  { value: 'commenter', label: 'Commenter' },
  { value: 'editor', label: 'Editor' },
  { value: 'admin', label: 'Administrator' },
];

export default function Basic() {
  return (
    <Field name="role" style={{ width: '14rem' }}>
      <FieldLabel>Role</FieldLabel>
      <Select items={roles}>
        <SelectTrigger placeholder="Choose a role" />
        <SelectContent />
      </Select>
    </Field>
  );
}
