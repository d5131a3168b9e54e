import { Field, FieldLabel } from 'lacquer-ui';
import { ColorPicker } from 'lacquer-ui/color';

export default function Compact() {
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Highlight</FieldLabel>
      <ColorPicker withInput={false} defaultValue="#facc1599" />
    </Field>
  );
}
