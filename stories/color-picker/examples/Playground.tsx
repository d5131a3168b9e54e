import { Field, FieldLabel } from 'lacquer-ui';
import { ColorPicker } from 'lacquer-ui/color';

const swatches = ['#dc2626', '#ea580c', '#facc15', '#16a34a', '#0891b2', '#2563eb', '#9333ea', '#18181b'];

export default function Playground() {
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Brand color</FieldLabel>
      <ColorPicker open defaultValue="#2563eb" swatches={swatches} />
    </Field>
  );
}
