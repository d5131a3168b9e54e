import { Button, ConfirmProvider, useConfirm } from 'lacquer-ui';
import { useState } from 'react';

function DeleteReport() {
  const confirm = useConfirm();
  const [deleted, setDeleted] = useState(false);

  async function remove() {
    const agreed = await confirm({
      title: 'Delete this report?',
      description: 'Links to it will stop working.',
      confirmLabel: 'Delete',
      destructive: true,
    });
    if (agreed) setDeleted(true);
  }

  return deleted ? (
    <Button variant="outline" onClick={() => setDeleted(false)}>
      Restore report
    </Button>
  ) : (
    <Button variant="outline" onClick={remove}>
      Delete report
    </Button>
  );
}

export default function Basic() {
  return (
    <ConfirmProvider>
      <DeleteReport />
    </ConfirmProvider>
  );
}
