import { Button } from 'lacquer-ui';
import { useState } from 'react';

export default function Loading() {
  const [saving, setSaving] = useState(false);

  function save() {
    setSaving(true);
    setTimeout(() => setSaving(false), 1500);
  }

  return (
    <>
      <Button loading={saving} onClick={save}>
        Save changes
      </Button>
      <Button loading>Publish</Button>
      <Button variant="outline" loading>
        Export
      </Button>
    </>
  );
}
