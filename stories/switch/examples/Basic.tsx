import { Field, FieldLabel, Switch } from 'lacquer-ui';

export default function Basic() {
  return (
    <Field name="backups">
      <Switch defaultChecked />
      <FieldLabel>Automatic backups</FieldLabel>
    </Field>
  );
}
