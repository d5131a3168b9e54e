import { Checkbox, CheckboxGroup, Field, FieldItem, FieldLabel } from 'lacquer-ui';

const permissions = ['Read', 'Write', 'Delete'];

export default function Parent() {
  return (
    <Field name="permissions">
      <FieldLabel>Permissions</FieldLabel>
      <CheckboxGroup allValues={permissions} defaultValue={['Read']}>
        <FieldItem>
          <Checkbox parent />
          <FieldLabel>All</FieldLabel>
        </FieldItem>
        {permissions.map((permission) => (
          <FieldItem key={permission} style={{ marginInlineStart: '1.5rem' }}>
            <Checkbox value={permission} />
            <FieldLabel>{permission}</FieldLabel>
          </FieldItem>
        ))}
      </CheckboxGroup>
    </Field>
  );
}
