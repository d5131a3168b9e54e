import { Button } from 'lacquer-ui';
import { useState } from 'react';

export default function Saving() {
  const [saving, setSaving] = useState(false);
  return (
    <Button loading={saving} onClick={() => setSaving(true)}>
      Save
    </Button>
  );
}
