import { Field, FieldDescription, FieldLabel, Slider } from 'lacquer-ui';
import { useState } from 'react';

export default function Controlled() {
  const [zoom, setZoom] = useState(100);
  return (
    <Field style={{ width: '18rem', maxWidth: '100%' }}>
      <FieldLabel>Zoom</FieldLabel>
      <Slider value={zoom} onValueChange={setZoom} min={50} max={200} step={10} />
      <FieldDescription>{`Value: ${zoom}`}</FieldDescription>
    </Field>
  );
}
